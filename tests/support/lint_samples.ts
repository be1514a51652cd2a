const OPENINGS = {
  "2.0": 'swagger: "2.0"\ndefinitions:',
  "3.0": "openapi: 3.0.4\ncomponents:\n  schemas:",
  "3.1": "openapi: 3.1.1\ncomponents:\n  schemas:",
  "3.2": "openapi: 3.2.0\ncomponents:\n  schemas:",
};

/** A sample that has only these named schemas. They must be indented by more than two spaces. */
export function schemasIn(version: keyof typeof OPENINGS, schemas: string): string {
  return OPENINGS[version] + schemas;
}
