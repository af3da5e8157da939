"""Random worlds: a shape, and perhaps a fault. Nothing here knows what dnscase asks."""

from __future__ import annotations

import random
import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial

import dns.edns
import dns.flags
import dns.message
import dns.name
import dns.rdata
import dns.rrset

from front import Query, Reply, has_capitals, render, respell
from paths import sound
from scenario import Scenario

WORDS = "api shop eu app img login static zeta video q x1 db-2 gw".split()
STEMS = "acme globex fizz hooli initech umbra vandal wonka xy".split()
USUAL = {b"", b"www", b"mail", b"ns1", b"ns2", b"_dmarc", b"_acme-challenge"}
SIGNERS = {"": "", "nsec": "ECDSAP256SHA256", "nsec3": "ECDSAP256SHA256 nsec3"}
POOL = [f"198.51.100.{n}" for n in range(1, 9)]
OTHER = {"A": "127.53.0.99", "AAAA": "fd00:53::99", "TXT": '"other"'}


@dataclass(frozen=True)
class Spec:
    """The choices that make a world. The defaults are the simplest, so a world shrinks towards them."""

    depth: int = 1
    hops: str = ""
    end: str = "plain"
    signed: str = ""
    glueless: str = ""
    oddity: str = ""
    where: int = -1
    servers: str = "12"
    trigger: str = "any"
    condition: str = "always"
    symptom: str = "nxdomain"

    @property
    def planted(self) -> bool:
        return self.trigger not in ("none", "blind")


@dataclass
class Zone:
    name: str
    records: str = ""
    roles: set[str] = field(default_factory=set)
    wild: str = ""
    pooled: str = ""
    ns_zone: str = ""
    asked: str = ""
    """The longest name that the lookups bring here."""


class Plot:
    """A spec with its names: zones in the order of the path, and a client's lookups."""

    def __init__(self, spec: Spec, seed: int, index: int) -> None:
        self.spec, self.index, self.rng = spec, index, random.Random(f"names {seed} {index}")
        self.zones: list[Zone] = []
        self.seen: set[tuple[str, bytes, str]] = set()  # the faulty servers' own caches
        self.strikes = 0
        hops, zone = spec.hops.split("+") if spec.hops else [], self.new_zone()
        host = self.rng.sample(WORDS, spec.depth)
        if spec.depth == 1 and self.rng.random() < 0.3 and "wild" not in (hops or [spec.end])[0]:
            host = ["www"]
        self.typed = name = ".".join(["_sip._tcp"] * (hops[:1] == ["srv"]) + host + [zone.name])
        self.lookups = [(name, t) for t in (["SRV"] if name[0] == "_" else "A AAAA HTTPS CAA TXT".split())]
        if name == zone.name:
            self.lookups += [(name, "MX"), (f"mail.{name}", "A"), (f"mail.{name}", "AAAA")]
        for hop in hops:
            zone.asked = name
            name, zone = self.hop(hop, name, zone)
        self.finish(name, zone)
        self.faulty = self.zones[spec.where]

    def new_zone(self, name: str = "") -> Zone:
        drawn = f"{self.rng.choice(STEMS)}{self.index}-{len(self.zones)}.{self.rng.choice(['test', 'com'])}"
        self.zones.append(Zone(name or drawn))
        return self.zones[-1]

    def hop(self, hop: str, name: str, zone: Zone) -> tuple[str, Zone]:
        """Raises ValueError if the hop cannot start at this name."""
        host, (first, above) = name.removesuffix(zone.name).count("."), name.split(".", 1)
        is_typed = name == self.typed and len(self.zones) == 1
        fits = {
            "dname": host > 1,
            "mx": is_typed and not host,
            "srv": is_typed,
            "https": (self.typed, "HTTPS") in self.lookups,
        }
        if not fits.get(hop, host > 0) or (hop == "delegation" and sum(name.endswith(z.name) for z in self.zones) > 2):
            raise ValueError(hop)
        zone.roles.add({"delegation": "refers", "mx": "", "srv": "", "https": ""}.get(hop, "alias"))
        if hop == "delegation":
            return name, self.new_zone(name.split(".", self.rng.randrange(host))[-1])
        there = zone if hop == "local-cname" else self.new_zone()
        labels = [
            f"{word}{len(zone.records)}" if there is zone else word
            for word in self.rng.sample(WORDS, self.rng.choice([1, 1, 2]))
        ]
        target = ".".join([first, there.name] if hop == "dname" else [*labels, there.name])
        alias = dns.rdata.from_text("IN", "HTTPS", f"0 {target}.").to_generic()
        zone.wild = above if hop == "wild-cname" else zone.wild
        zone.records += {
            "dname": f"{above}. DNAME {there.name}.\n",
            "wild-cname": f"*.{above}. CNAME {target}.\n",
            "mx": f"{name}. MX 5 {target}.\n",
            "srv": f"{name}. SRV 0 0 5060 {target}.\n",
            "https": f"{name}. TYPE65 {alias}\n{name}. A 192.0.2.80\n",
        }.get(hop, f"{name}. CNAME {target}.\n")
        if hop in ("mx", "srv", "https"):  # the client takes these hops, not the resolver
            self.lookups += [(target, t) for t in ["A", "AAAA"] + ["HTTPS"] * (hop == "https")]
        return target, there

    def finish(self, name: str, zone: Zone) -> None:
        end, zone.asked, owner = self.spec.end, name, name
        if end == "wildcard":
            if name == zone.name:
                raise ValueError(end)
            zone.wild = name.split(".", 1)[1]
            owner = f"*.{zone.wild}"
        zone.pooled = name if end == "pool" else ""
        zone.records += f'{owner}. A 192.0.2.70\n{owner}. AAAA 2001:db8::70\n{owner}. TXT "hello"\n'
        zone.records += "".join(f'{owner}. TXT "{str(n) * 250}"\n' for n in range(7 * (end == "big-txt")))
        zone.records += "".join(f"{owner}. AAAA 2001:db8::1:{n}\n" for n in range(50 * (end == "big-aaaa")))
        if self.spec.glueless:
            served = self.zones[0 if self.spec.glueless == "first" else -1]
            hosts = self.new_zone()
            served.ns_zone, hosts.asked = hosts.name, f"ns1.{hosts.name}"

    def signer(self, zone: Zone) -> str:
        return "" if zone.pooled or self.spec.oddity == "no-edns" else SIGNERS[self.spec.signed]

    def scenario(self) -> Scenario:
        first, *rest = (
            sound(
                z.name,
                z.records,
                partial(self.serve, zone=z),
                signed=self.signer(z),
                glueless=bool(z.ns_zone),
                ns_zone=z.ns_zone or "hosting.test",
            )
            for z in self.zones
        )
        return replace(first, needs=tuple(rest))

    async def serve(self, q: Query, zone: Zone) -> Reply:
        spec, odd = self.spec, self.spec.oddity if zone is self.faulty else ""
        if odd == "no-tcp" if q.tcp else odd == "loss" and random.random() < 0.05:
            return None
        if odd == "no-edns" and q.message.edns >= 0:
            return q.wire[:2] + b"\x80\x01\0\1" + bytes(6) + q.wire[12 : 16 + len(q.spelled)]
        is_pool = zone.pooled and q.type == "A" and q.name == dns.name.from_text(zone.pooled)
        wire = q.answer(random.choice(POOL)) if is_pool else await q.forward()
        if zone is not self.faulty or spec.trigger == "none" or q.front.address[-1] not in spec.servers or q.chaos:
            return wire
        strikes = TRIGGERS[spec.trigger](q, zone) and self.holds(q, wire)
        self.seen.add((q.front.address, q.spelled.lower(), q.type))
        reply = SYMPTOMS[spec.symptom](q, wire) if strikes else wire
        self.strikes += reply != wire
        return reply

    def holds(self, q: Query, wire: bytes) -> bool:
        condition, _, value = self.spec.condition.partition(":")
        is_cached = (q.front.address, q.spelled.lower(), q.type) in self.seen
        is_empty, is_authoritative, wild = wire[6:8] == b"\0\0" and not wire[2] & 2, bool(wire[2] & 4), self.faulty.wild
        options = {option.otype for option in q.message.options}
        return bool(
            {
                "always": True,
                "type": q.type == value,
                "fraction": value[:1] == "0" and random.random() < float(value),
                "do": q.message.ednsflags & dns.flags.DO,
                "cd": q.message.flags & dns.flags.CD,
                "edns": q.message.edns >= 0,
                "no-edns": q.message.edns < 0,
                "size": q.message.payload > 1232,
                "cookie": dns.edns.COOKIE in options,
                "ecs": dns.edns.ECS in options,
                "udp": not q.tcp,
                "tcp": q.tcp,
                "referral": is_empty and not is_authoritative,
                "denial": is_empty and is_authoritative,
                "wildcard": not is_empty and q.host.lower() not in USUAL and str(q.name).lower().endswith(f".{wild}."),
                "miss": not is_cached,
                "hit": is_cached,
            }[condition]
        )


def letters(octets: bytes) -> bytes:
    return re.sub(rb"[^A-Za-z]", b"", octets)


def text(q: Query) -> bytes:
    return b".".join(q.name.labels)


TRIGGERS: dict[str, Callable[[Query, Zone], object]] = {
    "any": lambda q, _: has_capitals(text(q)),
    "first-label": lambda q, _: has_capitals(q.name.labels[0]),
    "zone-part": lambda q, _: has_capitals(q.suffix),
    "tld": lambda q, _: has_capitals(b"".join(q.name.labels[-2:])),
    "first-letter": lambda q, _: letters(text(q))[:1].isupper(),
    "last-letter": lambda q, _: letters(text(q))[-1:].isupper(),
    "one-letter": lambda q, zone: max(letters(zone.asked.encode()).upper()) in text(q),
    "adjacent": lambda q, _: re.search(rb"[A-Z]{2}", text(q)),
    "many": lambda q, zone: len(re.findall(rb"[A-Z]", text(q))) > 0.6 * len(letters(zone.asked.encode())),
    "label-capitals": lambda q, _: q.name.labels[0].isupper(),
    "all-capitals": lambda q, _: text(q).isupper(),
    "blind": lambda q, _: True,
}


def edited(edit: Callable[[Query, dns.rrset.RRset, int], object]) -> Callable[[Query, bytes], Reply]:
    """A symptom that keeps (True), drops (False) or replaces (text) each RRset of sections 1 to 3."""

    def symptom(q: Query, wire: bytes) -> Reply:
        reply, changed = dns.message.from_wire(wire), False
        for place, section in enumerate(reply.sections[1:], 1):
            fates = [(rrset, edit(q, rrset, place)) for rrset in section]
            changed |= any(fate is not True for _, fate in fates)
            section[:] = [
                r if fate is True else dns.rrset.from_text(r.name, 300, "IN", r.rdtype, fate)
                for r, fate in fates
                if fate
            ]
        return render(reply) if changed else wire

    return symptom


def truncated(q: Query) -> bytes:
    wire = q.refuse("NOERROR")
    return wire[:2] + bytes([wire[2] | 6]) + wire[3:]


ALIASES, PROOFS, RRSIG = (5, 39), (47, 50), 46
SYMPTOMS: dict[str, Callable[[Query, bytes], Reply]] = {
    "echo": lambda q, wire: respell(wire, q.spelled.lower()),
    "nxdomain": lambda q, _: q.deny("NXDOMAIN"),
    "nodata": lambda q, _: q.deny("NOERROR"),
    "refused": lambda q, _: q.refuse("REFUSED"),
    "servfail": lambda q, _: q.refuse("SERVFAIL"),
    "silence": lambda q, _: None,
    "other-data": edited(
        lambda q, r, place: OTHER.get(q.type, True) if place == 1 and r.rdtype == q.message.question[0].rdtype else True
    ),
    "no-aa": lambda _, wire: wire[:2] + bytes([wire[2] & ~4]) + wire[3:],
    "tc-udp": lambda q, wire: wire if q.tcp else truncated(q),
    "tc-always": lambda q, _: truncated(q),
    "no-glue": edited(lambda q, r, place: place != 3),
    "no-rrsig": edited(lambda q, r, place: r.rdtype != RRSIG),
    "no-nsec": edited(lambda q, r, place: r.rdtype not in PROOFS and r.covers not in PROOFS),
    "alias-dropped": edited(lambda q, r, place: r.rdtype not in ALIASES and r.covers not in ALIASES),
    "alias-elsewhere": edited(lambda q, r, place: f"mail.{q.front.zone}" if r.rdtype == ALIASES[0] else True),
}


def draw(seed: int, index: int) -> Spec:
    rng = random.Random(f"spec {seed} {index}")

    def pick(choices: str) -> str:
        return rng.choice(choices.split()).strip("-")

    count = int(pick("0 0 1 1 1 2 2 3"))
    while True:
        hops = "+".join(
            pick("cname local-cname wild-cname dname dname delegation delegation mx mx srv https") for _ in range(count)
        )
        shape = Spec(
            rng.randrange(4),
            hops,
            pick("plain plain plain wildcard pool big-txt big-aaaa"),
            pick("- - nsec nsec3"),
            pick("- - - - - first last"),
            pick("- - - - - - - - - loss no-edns no-tcp"),
        )
        try:
            plot = Plot(shape, seed, index)
            break
        except ValueError:
            continue
    where = rng.randrange(len(plot.zones))
    zone = plot.zones[where]
    signed, refers = bool(plot.signer(zone)), "refers" in zone.roles
    healthy = rng.random() < 1 / 3
    trigger = pick("none blind blind" if healthy else "any " * 6 + " ".join(TRIGGERS).removesuffix("blind"))
    symptom = pick(
        "echo echo " * (not healthy)
        + "nxdomain nodata refused servfail silence other-data no-aa tc-udp tc-always "
        + "no-glue " * 2 * refers
        + "no-rrsig no-nsec " * 2 * signed
        + "alias-dropped alias-elsewhere " * ("alias" in zone.roles)
    )
    condition = pick(
        "always " * 5
        + "type type type do cd edns no-edns cookie ecs size udp tcp denial fraction:0.5 fraction:0.1 miss hit "
        + "referral " * 3 * refers
        + "wildcard " * 3 * bool(zone.wild)
    )
    if condition == "type":
        condition += ":" + rng.choice(
            [t for _, t in plot.lookups] + ["NS"] + ["DNSKEY"] * signed + ["DS"] * 2 * (signed and refers)
        )
    return replace(shape, where=where, servers=pick("12 12 2"), trigger=trigger, condition=condition, symptom=symptom)
