// Reads each request and answers it with the bytes of a file: `bare.ts --host HOST -p PORT FILE`.
const [, hostname, , port, file = ""] = Deno.args;
const body = Deno.readFileSync(file);
const answer = (): Response => new Response(body, { headers: { "content-type": "application/json" } });

Deno.serve(
  { hostname, port: Number(port), onListen() {} },
  (request) => request.method === "GET" ? answer() : request.json().then(answer),
);
