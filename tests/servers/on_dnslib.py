"""A server for example.test on dnslib, whose `matchSuffix` matches in any case from 0.9.20 on."""

from typing import Any

from dnslib import QTYPE, RCODE, RR, A
from dnslib.server import DNSServer


class Resolver:
    def resolve(self, request: Any, _handler: Any) -> Any:
        name, reply = request.q.qname, request.reply(ra=0)
        if not name.matchSuffix("example.test"):
            reply.header.rcode = RCODE.REFUSED
        elif name not in ("example.test", "www.example.test"):
            reply.header.rcode = RCODE.NXDOMAIN
        elif request.q.qtype == QTYPE.A:
            reply.add_answer(RR(name, QTYPE.A, ttl=300, rdata=A("192.0.2.10")))
        return reply


DNSServer(Resolver(), "127.0.0.1", 53, tcp=True).start_thread()
DNSServer(Resolver(), "127.0.0.1", 53).start()
