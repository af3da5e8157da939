"""A zone that answers as an authoritative server does, signed or not."""

from __future__ import annotations

import base64
import bisect
import collections
import functools
import hashlib
import random
import socket
import struct
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, utils

A, NS, CNAME, SOA, PTR, MX, TXT, AAAA, OPT, DS, RRSIG, NSEC, DNSKEY, NSEC3, NXNAME, CAA = (
    1, 2, 5, 6, 12, 15, 16, 28, 41, 43, 46, 47, 48, 50, 128, 257)  # fmt: skip
NOERROR, FORMERR, SERVFAIL, NXDOMAIN, NOTIMP, REFUSED = range(6)
QR, AA, TC = 0x8000, 0x0400, 0x0200
TTL = 300

Name = tuple[bytes, ...]
Rdata = tuple[bytes | Name, ...]
Rrset = list[Rdata] | Callable[[], list[Rdata]]


class Record(NamedTuple):
    owner: Name
    rtype: int
    data: Rdata


def name(text: str) -> Name:
    return tuple(label.encode() for label in text.split(".") if label)


def text(owner: Name) -> str:
    return b".".join(owner).decode("latin-1") + "."


def wire(part: bytes | Name) -> bytes:
    return part if isinstance(part, bytes) else b"".join(bytes([len(label)]) + label for label in part) + b"\0"


def within(owner: Name, apex: Name) -> bool:
    return owner[len(owner) - len(apex) :] == apex and len(owner) >= len(apex)


def packed(address: str) -> Rdata:
    return (socket.inet_pton(socket.AF_INET6 if ":" in address else socket.AF_INET, address),)


# DNSSEC. One P-256 key signs every signed zone, the root included; the real root and some top-level zones use RSA.

KEY = ec.generate_private_key(ec.SECP256R1())
POINT = KEY.public_key().public_numbers()
KEY_DATA = struct.pack("!HBB", 257, 3, 13) + POINT.x.to_bytes(32, "big") + POINT.y.to_bytes(32, "big")
KEY_SUM = sum(struct.unpack("!34H", KEY_DATA))
KEY_TAG = (KEY_SUM + (KEY_SUM >> 16)) & 0xFFFF
STARTED = int(time.time())


@functools.lru_cache(maxsize=8192)
def signature(apex: Name, owner: Name, rtype: int, rrset: tuple[Rdata, ...]) -> Record:
    head = struct.pack("!HBBIIIH", rtype, 13, len(owner), TTL, STARTED + 86400, STARTED - 3600, KEY_TAG) + wire(apex)
    rows = sorted({b"".join(map(wire, data)) for data in rrset})
    signed = head + b"".join(wire(owner) + struct.pack("!HHIH", rtype, 1, TTL, len(row)) + row for row in rows)
    r, s = utils.decode_dss_signature(KEY.sign(signed, ec.ECDSA(hashes.SHA256())))
    return Record(owner, RRSIG, (head + r.to_bytes(32, "big") + s.to_bytes(32, "big"),))


def bitmap(types: Iterable[int]) -> bytes:
    windows: dict[int, bytearray] = collections.defaultdict(lambda: bytearray(32))
    for rtype in types:
        windows[rtype >> 8][(rtype & 255) >> 3] |= 0x80 >> (rtype & 7)
    trimmed = ((window, bytes(bits).rstrip(b"\0")) for window, bits in sorted(windows.items()))
    return b"".join(bytes([window, len(bits)]) + bits for window, bits in trimmed)


def hashed(owner: Name) -> bytes:
    return hashlib.sha1(wire(owner)).digest()


@dataclass
class Zone:
    apex: Name
    hosts: list[Name]
    denial: str = ""  # "nsec3" with opt-out, "compact" (RFC 9824), or unsigned
    lists_ns: bool = False  # Answers carry the NS set.
    denies_empty: bool = False  # NXDOMAIN for an empty non-terminal.
    antique: bool = False  # Exchange Online's balancers.
    rrl: int = 0  # Like replies a second, past which every other one is truncated and the rest are dropped.
    nodes: dict[Name, dict[int, Rrset]] = field(default_factory=dict)

    def put(self, label: str | Name, rtype: int, rrset: Rrset) -> Zone:
        owner = name(label) + self.apex if isinstance(label, str) else label
        for start in range(len(owner) - len(self.apex) + 1):
            self.nodes.setdefault(owner[start:], {})
        self.nodes[owner][rtype] = rrset
        return self

    def alias(self, label: str, *targets: str) -> Zone:
        return self.put(label, CNAME, lambda: [(name(random.choice(targets)),)])

    def web(self, label: str, v4: int = 1, v6: int = 1, pool: int = 0, pool6: int = 0) -> Zone:
        """So many addresses, drawn for each query from a pool if there is one."""
        for rtype, count, size, form in ((A, v4, pool, "127.250.{}.{}"), (AAAA, v6, pool6, "fd53:ffff::{}:{}")):
            members = [packed(form.format(*divmod(number, 250))) for number in range(1, max(size, count) + 1)]
            if count:
                self.put(label, rtype, functools.partial(random.sample, members, count))
        return self

    def mail(self, *hosts: str, txt: int = 3) -> Zone:
        self.put("", MX, [(struct.pack("!H", 10 + rank), name(host)) for rank, host in enumerate(hosts)])
        self.put("", TXT, [(b"\x44" + (b"site-verification=%02d" % number).ljust(68, b"X"),) for number in range(txt)])
        return self.put("_dmarc", TXT, [(b"\x12v=DMARC1; p=reject",)])

    def spf(self, label: str, *includes: str) -> Zone:
        """A sender policy, beside the name's other texts."""
        text = " ".join(["v=spf1 ip4:192.0.2.0/24", *(f"include:{each}" for each in includes), "~all"]).encode()
        others = self.nodes.get(name(label) + self.apex, {}).get(TXT, [])
        return self.put(label, TXT, [*(others() if callable(others) else others), (bytes([len(text)]) + text,)])

    def get(self, owner: Name, rtype: int, dnssec: bool = False, source: Name | None = None) -> list[Record]:
        rrset = self.nodes.get(source or owner, {}).get(rtype, [])
        return self.signed(owner, rtype, rrset() if callable(rrset) else rrset, dnssec)

    def signed(self, owner: Name, rtype: int, rrset: list[Rdata], dnssec: bool) -> list[Record]:
        records = [Record(owner, rtype, data) for data in rrset]
        if records and dnssec and self.denial:
            records.append(signature(self.apex, owner, rtype, tuple(sorted(rrset))))
        return records

    def cut_above(self, owner: Name) -> Name | None:
        above = (owner[-depth:] for depth in range(len(self.apex) + 1, len(owner) + 1))
        return next((cut for cut in above if NS in self.nodes.get(cut, {})), None)

    @functools.cached_property
    def chain(self) -> list[tuple[bytes, Name]]:
        def is_listed(owner: Name) -> bool:
            cut = self.cut_above(owner)
            return cut is None or (cut == owner and DS in self.nodes[owner])

        return sorted((hashed(owner), owner) for owner in self.nodes if is_listed(owner))

    def proof(self, owner: Name, types: Iterable[int] | None) -> list[Record]:
        """That `owner` has only these types, or with None that it does not exist."""
        if self.denial == "compact":
            shown = [RRSIG, NSEC, *([NXNAME] if types is None else types)]
            return self.signed(owner, NSEC, [(wire((b"\0", *owner)) + bitmap(shown),)], True)
        known = {listed for _, listed in self.chain}
        start = next(start for start in range(len(owner) + 1) if owner[start:] in known)
        wanted = [owner[start:]] + [owner[start - 1 :]] * bool(start) + [(b"*", *owner[start:])] * (types is None)
        records = []
        for at in {bisect.bisect(self.chain, hashed(each), key=lambda link: link[0]) - 1 for each in wanted}:
            (digest, listed), following = self.chain[at], self.chain[(at + 1) % len(self.chain)][0]
            present = [*self.nodes[listed], RRSIG] if self.nodes[listed] else []
            data = struct.pack("!BBHBB", 1, 1, 0, 0, 20) + following + bitmap(present)
            records += self.signed((base64.b32hexencode(digest).lower(), *self.apex), NSEC3, [(data,)], True)
        return records

    def glue(self, records: list[Record]) -> list[Record]:
        hosts = [record.data[0] for record in records if record.rtype == NS]
        return [
            glue for host in hosts if isinstance(host, tuple) for rtype in (A, AAAA) for glue in self.get(host, rtype)
        ]

    def look_up(self, owner: Name, rtype: int, dnssec: bool) -> tuple[int, list[Record], list[Record], list[Record]]:
        """The flags with the RCODE, and the three sections."""
        dnssec = dnssec and bool(self.denial)
        cut = self.cut_above(owner)
        if cut and not (cut == owner and rtype == DS):
            referral = self.get(cut, NS)
            security = (self.get(cut, DS, True) or self.proof(cut, [NS])) if dnssec else []
            return NOERROR, [], referral + security, self.glue(referral)
        start = next(start for start in range(len(owner) + 1) if owner[start:] in self.nodes)
        source = (b"*", *owner[start:]) if start else owner
        node = self.nodes.get(source)
        if node and CNAME in node and rtype != CNAME:
            answer = self.get(owner, CNAME, dnssec, source)
            target = answer[0].data[0]
            if isinstance(target, tuple) and within(target, self.apex):
                flags, more, authority, additional = self.look_up(target, rtype, dnssec)
                return flags | AA, answer + more, authority, additional
        else:
            answer = [] if self.antique and rtype == SOA else self.get(owner, rtype, dnssec, source)
        if answer:
            return AA, answer, self.get(self.apex, NS) if self.lists_ns and rtype != NS else [], self.glue(answer)
        is_absent = node is None or (not node and self.denies_empty)
        rcode = NXDOMAIN if is_absent and not (dnssec and self.denial == "compact") else NOERROR
        return AA | rcode, [], self.get(self.apex, SOA, dnssec) + (self.proof(owner, node) if dnssec else []), []
