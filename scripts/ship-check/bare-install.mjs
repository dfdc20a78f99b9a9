// Runs on the bare Debian. Installs the app twice, with node-gtk's binary on a loopback server of its own.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { promisify } from "node:util";

let downloads = 0;
const server = createServer(({ url }, response) => {
  const isBinary = /^\/node_gtk\/v[\d.]+\/[\w-]+\.tar\.gz$/.test(url) && existsSync(`.${url}`);
  if (!isBinary) return response.writeHead(404).end();
  downloads++;
  return response.end(readFileSync(`.${url}`));
});
await once(server.listen(0, "127.0.0.1"), "listening");
const env = { ...process.env, npm_config_node_gtk_binary_host_mirror: `http://127.0.0.1:${server.address().port}/` };

for (const time of ["first", "second"]) {
  const { stdout } = await promisify(execFile)("npm", ["ci"], { cwd: "bare", env });
  assert.match(stdout, /baseline bindings/, `The ${time} install did not say that it kept the baseline bindings.`);
  assert.equal(downloads, 1, `After the ${time} install, node-gtk was downloaded ${downloads} times.`);
}
server.close();
