import assert from "node:assert/strict";
import { authority, isHost, portOfServers } from "./address.ts";

Deno.test("only a port written in the first server's URL counts", () => {
  assert.equal(portOfServers(["http://localhost:8080/v1", "http://localhost:1"]), 8080);
  assert.equal(portOfServers(["//api.example:8443"]), 8443);
  for (const servers of [[], ["/v1"], ["https://api.example", "http://a:1"], ["http://a:{port}"], ["http://a:99999"]]) {
    assert.equal(portOfServers(servers), undefined, servers.join());
  }
});

Deno.test("an IPv6 address is put in brackets once", () => {
  assert.deepEqual(["::1", "[::1]", "a"].map((host) => authority(host, 1)), ["[::1]:1", "[::1]:1", "a:1"]);
});

Deno.test("a host is a name or an address, with no scheme or port", () => {
  for (const host of ["localhost", "my-box.lan", "0.0.0.0", "::", "[::1]", "fe80::1%eth0"]) {
    assert.ok(isHost(host), host);
  }
  for (const host of ["", "a b", "localhost:80", "127.0.0.1:80", "http://a"]) assert.ok(!isHost(host), host);
});
