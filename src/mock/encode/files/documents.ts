import { zip } from "./archives.ts";
import { type Bytes, bytes } from "./bytes.ts";

const TEXT = "Sample document";
const SCHEMAS = "http://schemas.openxmlformats.org";
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;

export function csv(): Bytes {
  return bytes(`id,name\r\n1,${TEXT}\r\n`);
}

export function html(): Bytes {
  return bytes(
    `<!DOCTYPE html>\n<html lang="en"><head><title>${TEXT}</title></head><body><p>${TEXT}</p></body></html>\n`,
  );
}

/** One page with one line of text. */
export function pdf(): Bytes {
  const drawing = `BT /F1 24 Tf 72 720 Td (${TEXT}) Tj ET`;
  const objects = [
    "<< /Type /Catalog /Pages 2 0 R >>",
    "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
    "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] /Contents 4 0 R /Resources << /Font << /F1 5 0 R >> >> >>",
    `<< /Length ${drawing.length} >>\nstream\n${drawing}\nendstream`,
    "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>",
  ];
  const size = objects.length + 1;
  let body = "%PDF-1.4\n";
  let table = `xref\n0 ${size}\n0000000000 65535 f \n`;
  for (const [index, object] of objects.entries()) {
    table += `${String(body.length).padStart(10, "0")} 00000 n \n`;
    body += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  return bytes(body, table, `trailer\n<< /Size ${size} /Root 1 0 R >>\nstartxref\n${body.length}\n%%EOF\n`);
}

export function docx(): Bytes {
  const body = `<body><p><r><t>${TEXT}</t></r></p></body>`;
  return zip({
    "[Content_Types].xml": contentTypes({ "word/document.xml": "wordprocessingml.document.main" }),
    "_rels/.rels": relationship("officeDocument", "word/document.xml"),
    "word/document.xml": `<document xmlns="${SCHEMAS}/wordprocessingml/2006/main">${body}</document>`,
  });
}

export function xlsx(): Bytes {
  const namespace = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
  const sheets = '<sheets><sheet name="Sheet1" sheetId="1" r:id="r1"/></sheets>';
  const row = `<row r="1"><c r="A1" t="inlineStr"><is><t>${TEXT}</t></is></c></row>`;
  return zip({
    "[Content_Types].xml": contentTypes({
      "xl/workbook.xml": "spreadsheetml.sheet.main",
      "xl/sheet1.xml": "spreadsheetml.worksheet",
    }),
    "_rels/.rels": relationship("officeDocument", "xl/workbook.xml"),
    "xl/_rels/workbook.xml.rels": relationship("worksheet", "sheet1.xml"),
    "xl/workbook.xml": `<workbook ${namespace} xmlns:r="${RELATIONSHIPS}">${sheets}</workbook>`,
    "xl/sheet1.xml": `<worksheet ${namespace}><sheetData>${row}</sheetData></worksheet>`,
  });
}

function contentTypes(parts: Readonly<Record<string, string>>): string {
  const overrides = Object.entries(parts).map(([name, type]) =>
    `<Override PartName="/${name}" ContentType="application/vnd.openxmlformats-officedocument.${type}+xml"/>`
  );
  const rels = '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>';
  return `<Types xmlns="${SCHEMAS}/package/2006/content-types">${rels}${overrides.join("")}</Types>`;
}

function relationship(type: string, target: string): string {
  const entry = `<Relationship Id="r1" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`;
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entry}</Relationships>`;
}
