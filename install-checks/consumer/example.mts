import { createMock, type Diagnostic, type MockOptions } from "@steadfast/cli/library";

/** Fails to compile if the library's types have decayed to `any`. */
type Seed = "text" extends MockOptions["generatorSeed"] ? never : number;

async function main(generatorSeed: Seed): Promise<void> {
  await using mock = await createMock("pets.yaml", { generatorSeed });
  await using server = await mock.listen();
  const sdk: { fetch: typeof fetch } = { fetch: mock.fetch };
  const good = await sdk.fetch("https://pets.example/pets");
  const bad = await fetch(`${server.url}/pets?limit=many`);
  await bad.text();
  const diagnostics: readonly Diagnostic[] = mock.diagnostics();
  console.log(`${good.status} ${bad.status} ${diagnostics.length}`);
}

main(7);
