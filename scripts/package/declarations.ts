// Prints one .d.ts file for the library: what src/mod.ts exports, and only the types that those refer to.
// `deno bundle --declaration` would leave imports of files that the package does not hold.
import ts from "typescript";

/** The declarations of one file, and where each name that it imports or exports comes from. */
interface Module {
  readonly file: ts.SourceFile;
  readonly declared: Map<string, ts.Statement[]>;
  readonly borrowed: Map<string, { readonly url: string; readonly name: string }>;
  readonly starred: string[];
}

const modules = new Map<string, Module>();
/** The name in the output, by `URL#NAME`. */
const names = new Map<string, string>();
const output: string[] = [];

function moduleAt(url: string): Module {
  const known = modules.get(url);
  if (known !== undefined) return known;
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(Deno.readTextFileSync(new URL(url)), {
    compilerOptions: { target: ts.ScriptTarget.ESNext, strict: true },
  });
  const [fault] = diagnostics;
  if (fault !== undefined) throw new Error(`${url}: ${ts.flattenDiagnosticMessageText(fault.messageText, "\n")}`);
  const file = ts.createSourceFile("module.d.ts", outputText, ts.ScriptTarget.ESNext, true);
  const module: Module = { file, declared: new Map(), borrowed: new Map(), starred: [] };
  for (const statement of file.statements) {
    if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) borrow(module, statement, url);
    for (const name of namesOf(statement)) module.declared.set(name, [...module.declared.get(name) ?? [], statement]);
  }
  modules.set(url, module);
  return module;
}

function namesOf(statement: ts.Statement): string[] {
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.map(({ name }) => name.getText());
  }
  const isNamed = ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement) ||
    ts.isClassDeclaration(statement) || ts.isFunctionDeclaration(statement);
  return isNamed && statement.name ? [statement.name.text] : [];
}

function borrow(module: Module, statement: ts.ImportDeclaration | ts.ExportDeclaration, from: string): void {
  if (statement.moduleSpecifier === undefined || !ts.isStringLiteral(statement.moduleSpecifier)) return;
  const specifier = statement.moduleSpecifier.text;
  const url = specifier.startsWith(".") ? new URL(specifier, from).href : import.meta.resolve(specifier);
  const list = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : statement.exportClause;
  if (list === undefined) module.starred.push(url);
  else if ("elements" in list) {
    for (const { name, propertyName = name } of list.elements) {
      module.borrowed.set(name.text, { url, name: propertyName.text });
    }
  }
}

/** Where a name is declared. Nothing for a global or a type parameter. */
function origin(url: string, name: string): { url: string; name: string } | undefined {
  const { declared, borrowed, starred } = moduleAt(url);
  if (declared.has(name)) return { url, name };
  const source = borrowed.get(name);
  if (source !== undefined) return origin(source.url, source.name);
  return starred.map((url) => origin(url, name)).find((found) => found !== undefined);
}

/** Puts a declaration and all that it needs into the output, and gives its name there. */
function include(from: string, word: string): string {
  const found = origin(from, word);
  if (found === undefined) return word;
  const { url, name } = found;
  const known = names.get(`${url}#${name}`);
  if (known !== undefined) return known;
  const unique = [...names.values()].includes(name) ? `${name}_${names.size}` : name;
  names.set(`${url}#${name}`, unique);
  for (const statement of moduleAt(url).declared.get(name) ?? []) output.push(rewritten(statement, url));
  return unique;
}

function rewritten(statement: ts.Statement, url: string): string {
  const { text } = statement.getSourceFile();
  let result = "";
  let copied = statement.getStart(undefined, true);
  const replace = (node: ts.Node, replacement: string): void => {
    result += text.slice(copied, node.getStart()) + replacement;
    copied = node.end;
  };
  const visit = (node: ts.Node): void => {
    const { parent } = node;
    if (node.kind === ts.SyntaxKind.ExportKeyword) return replace(node, "");
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, visit);
    const namesDeclaration = parent === statement || ts.isVariableDeclaration(parent) ||
      ts.isTypeReferenceNode(parent) || ts.isExpressionWithTypeArguments(parent) || ts.isTypeQueryNode(parent);
    if (namesDeclaration) replace(node, include(url, node.text));
  };
  visit(statement);
  return (result + text.slice(copied, statement.end)).replace(/^ (?=\w)/m, "");
}

const entry = import.meta.resolve("../../src/mod.ts");
const exported = [...moduleAt(entry).borrowed.keys()].map((name) => {
  const inner = include(entry, name);
  return inner === name ? name : `${inner} as ${name}`;
});
console.log(
  ['/// <reference lib="esnext.disposable" />', ...output, `export { ${exported.join(", ")} };`].join("\n\n"),
);
