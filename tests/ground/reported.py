"""Faults from public bug reports that are easy to miss."""

from __future__ import annotations

import hashlib
import struct
import time
from functools import cache
from tempfile import NamedTemporaryFile
from typing import Any

import dns.dnssec
import dns.flags
import dns.message
import dns.name
import dns.rdata
import dns.rdataclass
import dns.rdatatype
import dns.rrset
from dns.rdtypes.ANY.DNSKEY import DNSKEY

from faults import ECDSA
from front import Query, Reply, render
from odd import GIVEN, forwarder
from paths import sound
from scenario import FAIL, FLAGGED, Scenario


async def own_ptr_is_case_sensitive(q: Query) -> Reply:
    """Its own table has the name. A miss goes upstream, where it does not exist."""
    hit = not q.mixed and (q.host, q.type) == (b"7", "PTR")
    return q.answer("printer.test.") if hit else await q.forward()


async def lowercases_text(q: Query) -> Reply:
    if q.type != "TXT" or q.chaos:
        return await q.forward()
    texts = [str(record).lower() for rrset in (await q.parsed()).answer for record in rrset]
    return q.answer(*texts) if texts else await q.forward()


async def aliases_itself(q: Query) -> Reply:
    """Takes the folded name for another one, since it differs from the name as asked."""
    hit = q.mixed and q.type == "CNAME" and q.host.lower() in (b"", b"www", b"mail", b"ns1", b"ns2")
    return q.answer(str(q.name).lower()) if hit else await q.forward()


# No offline signer misorders a chain, so the front signs. Two known primes make an RSA key with no library.
P, Q, OCTETS = 2**521 - 1, 2**607 - 1, 141
KEY = DNSKEY(dns.rdataclass.IN, dns.rdatatype.DNSKEY, 257, 3, 8, b"\3\1\0\1" + (P * Q).to_bytes(OCTETS, "big"))
NOW = int(time.time())
TYPES = {"": "A NS SOA DNSKEY", "*": "A", "Web": "A", "ns1": "A", "ns2": "A", "www": "A AAAA"}
CHAIN = sorted(TYPES)


@cache
def rsa_sha256(data: bytes) -> bytes:
    digest = bytes.fromhex("003031300d060960864801650304020105000420") + hashlib.sha256(data).digest()
    padded = int.from_bytes(b"\1" + digest.rjust(OCTETS - 2, b"\xff"), "big")
    return pow(padded, pow(65537, -1, (P - 1) * (Q - 1)), P * Q).to_bytes(OCTETS, "big")


def signed(rrset: dns.rrset.RRset, host: str, zone: dns.name.Name) -> list[dns.rrset.RRset]:
    """The RRset and its signature. `host` is its owner, or the wildcard that it came from."""
    owner = dns.name.from_text(host, zone) if host else zone
    fields = rrset.rdtype, 8, len(owner) - 1 - owner.is_wild(), rrset.ttl, NOW + 86400, NOW - 86400
    head = struct.pack("!HBBIIIH", *fields, dns.dnssec.key_id(KEY)) + zone.to_digestable()
    records = (
        owner.to_digestable() + struct.pack("!HHIH", rrset.rdtype, 1, rrset.ttl, len(data)) + data
        for data in sorted(record.to_digestable() for record in rrset)
    )
    wire = head + rsa_sha256(head + b"".join(records))
    return [rrset, dns.rrset.from_rdata(rrset.name, rrset.ttl, dns.rdata.from_wire("IN", "RRSIG", wire, 0, len(wire)))]


def link(host: str, zone: dns.name.Name) -> list[dns.rrset.RRset]:
    """The NSEC at or before `host`, with capitals sorted first. The one from web to ns1 runs backwards."""
    at = max(n for n, known in enumerate(CHAIN) if known <= host)
    owner, after = (dns.name.from_text(CHAIN[n % len(CHAIN)].lower() or "@", zone) for n in (at, at + 1))
    nsec = dns.rrset.from_text(owner, 300, "IN", "NSEC", f"{after} {TYPES[CHAIN[at]]} RRSIG NSEC")
    return signed(nsec, CHAIN[at], zone)


async def sorts_as_spelled(q: Query) -> Reply:
    if q.chaos:
        return await q.forward()
    zone, host = q.front.zone, q.host.decode("latin-1")
    found = next((known for known in CHAIN if known.lower() == host.lower()), "*")
    if q.type not in TYPES[found].split():
        reply = dns.message.from_wire(q.deny("NOERROR"))
    elif q.type == "DNSKEY" or found in ("*", "Web"):
        reply = dns.message.from_wire(q.answer(str(KEY) if q.type == "DNSKEY" else "192.0.2.80"))
    else:
        reply = await q.parsed()
        reply.authority.clear()
    if q.message.ednsflags & dns.flags.DO:
        if reply.answer:
            reply.answer[:] = signed(reply.answer[0], found, zone)
        else:
            reply.authority[:] = signed(reply.authority[0], "", zone) + link(found, zone)
        if found.lower() != host.lower():
            reply.authority += [rrset for rrset in link(host.rsplit(".", 1)[-1], zone) if rrset not in reply.authority]
    return render(reply)


DKIM = 'mail._domainkey TXT "v=DKIM1; p=MIGfMA0GCSqGSIb3DQEB"\n'
ZONE_FILE = NamedTemporaryFile("w", suffix=".zone")
print(f"$ORIGIN text-lowered.test.\n$TTL 300\n{DKIM}", file=ZONE_FILE, flush=True)
DS = f"shop DS {dns.dnssec.make_ds('shop.ordered.test.', KEY, 'SHA256')}\n"
GIVEN_WITH_PTR: dict[str, Any] = GIVEN | {"args": (*GIVEN["args"], "--name", "7.forwarder-ptr.test/PTR")}
REPORTED = [
    Scenario(
        "forwarder-ptr",
        "a forwarder given with --ns knows its own PTR in lower case only",
        FAIL,
        forwarder(own_ptr_is_case_sensitive),
        witness=("7", "PTR"),
        **GIVEN_WITH_PTR,
    ),
    Scenario(
        "nsec-order",
        "NSEC is sorted as spelled, so a wildcard's proof holds for Blog and not for blog",
        FAIL,
        sorts_as_spelled,
        origin="shop.ordered.test",
        witness=("blog", "A"),
        needs=(sound("ordered.test", DS, signed=ECDSA),),
    ),
    Scenario(
        "text-lowered",
        "TXT data loses its capitals, which only the zone file shows",
        FLAGGED,
        lowercases_text,
        records=DKIM,
        args=("--zone-file", ZONE_FILE.name),
        witness=("mail._domainkey", "TXT"),
    ),
    Scenario(
        "self-alias",
        "asked for a host's CNAME in mixed case, it makes the host an alias of itself",
        FAIL,
        aliases_itself,
        witness=("www", "CNAME"),
    ),
]
