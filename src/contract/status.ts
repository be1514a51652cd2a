import type { ApiResponse, Operation } from "@steadfast/openapi";

/** The response that describes a status: by its code, else by its range, else `default`. */
export function declaredResponse({ responses }: Operation, status: number): ApiResponse | undefined {
  const withKey = (key: string): ApiResponse | undefined => responses.find((response) => response.status === key);
  return withKey(String(status)) ?? withKey(`${Math.floor(status / 100)}XX`) ?? withKey("default");
}

/** Whether HTTP lets a response with this status have a body. */
export function mayHaveBody(status: number): boolean {
  return status >= 200 && status !== 204 && status !== 205 && status !== 304;
}
