export const DEFAULT_PORT = 3000;

/** The port that a spec's first server names, if it names one. */
export function portOfServers(servers: readonly string[]): number | undefined {
  const [url = ""] = servers;
  const base = "http://localhost";
  return URL.canParse(url, base) ? Number(new URL(url, base).port) || undefined : undefined;
}

/** `HOST:PORT`, with an IPv6 address in brackets. */
export function authority(host: string, port: number): string {
  return host.includes(":") && !host.startsWith("[") ? `[${host}]:${port}` : `${host}:${port}`;
}

/** Whether a host name or address can only mean this machine. */
export function isLoopback(host: string): boolean {
  return /^(?:(?:[a-z0-9-]+\.)*localhost|127(?:\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

/** Whether text has the form of a host name, or of an IPv4 or IPv6 address. */
export function isHost(text: string): boolean {
  return /^[\w.-]+$|^\[?[\da-f]*:[\da-f]*:[\da-f:.]*(?:%[\w.-]+)?\]?$/i.test(text);
}
