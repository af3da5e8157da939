// A sound server for example.test, written as the package's README shows. Nothing handles a connection's errors.

import dns from "native-dns";

const ZONE = "example.test";
const TYPE_A = 1;
const NXDOMAIN = 3;
const TIMES = { serial: 1, refresh: 7200, retry: 900, expiration: 1209600, minimum: 300 };

/** @type {import("native-dns").Handler} */
function answer(request, response) {
  const { name, type } = request.question[0];
  const exists = [ZONE, `www.${ZONE}`].includes(name.toLowerCase());
  response.header.aa = 1;
  if (exists && type === TYPE_A) {
    response.answer.push(dns.A({ name, ttl: 300, address: "192.0.2.10" }));
  } else {
    response.header.rcode = exists ? 0 : NXDOMAIN;
    response.authority.push(dns.SOA({ name: ZONE, ttl: 300, primary: `ns1.${ZONE}`, admin: `admin.${ZONE}`, ...TIMES }));
  }
  response.send();
}

for (const server of [dns.createTCPServer(), dns.createServer()]) {
  server.on("request", answer);
  server.serve(53, "127.0.0.1");
}
