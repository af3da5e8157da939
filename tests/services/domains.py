"""Random domains, laid out as owners lay them out, with at most one trouble. Nothing here knows what dnscase asks."""

from __future__ import annotations

import random
from dataclasses import dataclass, field, replace

from front import Query, Reply
from paths import sound
from scenario import Scenario

STEMS = "acme globex fizz hooli initech umbra vandal wonka".split()
SIGNERS = {"": "", "nsec": "ECDSAP256SHA256", "nsec3": "ECDSAP256SHA256 nsec3"}
SPOILED = ("expired", "stale-ds", "unsigned")
AUTHORITY, SENDER, SELECTOR, TOKEN = "ca.example", "192.0.2.25", "k7._domainkey", "CaSe-ToKeN"
CAA = {"": f'0 issue "{AUTHORITY}"', "caa-forbids": '0 issue ";"', "caa-critical": '128 policy "strict"'}


@dataclass(frozen=True)
class Spec:
    """The choices that make a domain. The defaults are the simplest, so a world shrinks towards them."""

    typed: str = "@"
    under: str = ""
    site: str = "plain"
    caa: str = ""
    acme: str = ""
    mx: str = "own"
    spf: str = "plain"
    dmarc: str = "plain"
    dkim: str = ""
    sts: str = ""
    signed: str = ""
    where: str = "domain"
    trouble: str = "none"
    symptom: str = "servfail"
    only: str = ""
    """The one type that meets the trouble."""


@dataclass
class Zone:
    name: str
    records: str = ""
    types: list[str] = field(default_factory=list)
    """What the clients ask there."""


class Domain:
    """A spec with its zones, by role."""

    def __init__(self, spec: Spec, seed: int, index: int) -> None:
        self.spec, self.index, self.rng = spec, index, random.Random(f"names {seed} {index}")
        self.zones: dict[str, Zone] = {}
        company = self.zone("company", "CAA") if spec.under else None
        self.apex = self.zone("domain", "A AAAA CAA TXT", f"eu.{company.name}" if company else "").name
        self.typed = self.apex if spec.typed == "@" else f"{spec.typed}.{self.apex}"
        self.hosts = [self.apex, f"www.{self.apex}"] if spec.typed == "@" else [self.typed]
        self.add("domain", self.apex, "A 192.0.2.1")
        self.add_site(self.hosts[-1])
        if spec.caa:
            role = "company" if company and spec.caa == "above" else "domain"
            self.add(role, self.zones[role].name, "CAA " + CAA.get(spec.trouble, CAA[""]))
        self.has_mail = spec.typed == "@"
        if self.has_mail:
            self.add_mail()

    def zone(self, role: str, types: str, name: str = "") -> Zone:
        drawn = f"{self.rng.choice(STEMS)}{self.index}-{role}.{self.rng.choice(['test', 'com'])}"
        return self.zones.setdefault(role, Zone(name or drawn, types=types.split()))

    def add(self, role: str, owner: str, *records: str) -> None:
        is_gone = self.spec.trouble == "gone" and role == self.spec.where
        self.zones[role].records += "".join(f"{owner}. {record}\n" for record in records if not is_gone)

    def elsewhere(self, owner: str, role: str, types: str, label: str, *records: str) -> None:
        """Makes `owner` an alias of a name in another zone."""
        target = f"{label}.{self.zone(role, types).name}"
        self.add("domain", owner, f"CNAME {target}.")
        self.add(role, target, *records)

    def add_site(self, host: str) -> None:
        addresses, challenge, role = ("A 192.0.2.80", "AAAA 2001:db8::80"), f"_acme-challenge.{host}", "domain"
        if self.spec.site == "alias":
            self.elsewhere(host, "cdn", "A AAAA CAA", "edge", *addresses)
        else:
            if self.spec.site == "balancer":
                self.zone(role := "balancer", "A AAAA CAA TXT", host)
            self.add(role, host, *addresses)
        self.challenge = challenge if self.spec.acme and role == "domain" else ""
        if self.challenge and self.spec.acme == "alias":
            self.elsewhere(challenge, "acme", "TXT", "d41d8cd9", f'TXT "{TOKEN}"')
        elif self.challenge:
            self.zone("acme", "TXT", challenge)
            self.add("acme", challenge, f'TXT "{TOKEN}"')

    def add_mail(self) -> None:
        spec, apex = self.spec, self.apex
        self.zones["domain"].types += ["MX"] + ["TLSA"] * (spec.mx == "own")
        role = "domain" if spec.mx == "own" else "mailhost"
        host = f"mx.{self.zone(role, 'A AAAA TLSA').name}"
        self.add("domain", apex, f"MX 10 {host}.")
        self.add(role, host, f"A {SENDER}")
        if spec.signed:
            self.add(role, f"_25._tcp.{host}", f"TLSA 3 1 1 {'ab' * 32}")
        owner, role = apex, "domain"
        for next_role in {"plain": [], "nested": ["spf", "spf2"]}.get(spec.spf, ["spf"]):
            target = f"_spf.{self.zone(next_role, 'TXT').name}"
            self.add(
                role,
                owner,
                f'TXT "v=spf1 redirect={target}"' if spec.spf == "redirect" else f'TXT "v=spf1 include:{target} -all"',
            )
            owner, role = target, next_role
        self.add(role, owner, f'TXT "v=spf1 ip4:{SENDER} -all"')
        policy = 'TXT "v=DMARC1; p=reject"'
        if spec.dmarc == "alias":
            self.elsewhere(f"_dmarc.{apex}", "dmarc", "TXT", "policy", policy)
        else:
            self.add("domain", f"_dmarc.{apex}", policy)
        if spec.dkim:
            self.elsewhere(f"{SELECTOR}.{apex}", "dkim", "TXT", "key7", 'TXT "v=DKIM1; p=QUJD"')
        if spec.sts:
            self.add("domain", f"_mta-sts.{apex}", 'TXT "v=STSv1; id=1"')
            self.elsewhere(f"mta-sts.{apex}", "sts", "A AAAA", "policies", "A 192.0.2.44")

    @property
    def arguments(self) -> list[str]:
        """What the owner types. No one can guess a DKIM selector, so they give theirs."""
        return [self.typed, *["--name", f"{SELECTOR}.{self.apex}/TXT"] * ("dkim" in self.zones)]

    def scenario(self) -> Scenario:
        def of(role: str, zone: Zone) -> Scenario:
            is_troubled = role == self.spec.where
            spoiled = self.spec.trouble if is_troubled and self.spec.trouble in SPOILED else ""
            scenario = sound(zone.name, zone.records, signed=SIGNERS[self.spec.signed], spoiled=spoiled, usual=False)
            return replace(scenario, behaviour=self.serve) if is_troubled else scenario

        first, *rest = (of(role, zone) for role, zone in self.zones.items())
        return replace(first, needs=tuple(rest))

    async def serve(self, q: Query) -> Reply:
        spec = self.spec
        strikes = {"case": q.mixed, "always": True, "one-server": q.front.address.endswith(".2")}.get(
            spec.trouble, False
        )
        if q.chaos or not strikes or spec.only not in ("", q.type):
            return await q.forward()
        if spec.symptom == "silence":
            return None
        denials = {"nxdomain": "NXDOMAIN", "nodata": "NOERROR"}
        return q.deny(denials[spec.symptom]) if spec.symptom in denials else q.refuse(spec.symptom.upper())


def draw(seed: int, index: int) -> Spec:
    rng = random.Random(f"domain {seed} {index}")

    def pick(choices: str) -> str:
        return rng.choice(choices.split()).strip("-")

    shape = Spec(
        pick("@ @ @ www shop"),
        pick("- - - company"),
        pick("plain plain alias alias balancer"),
        pick("- own above"),
        pick("- - alias delegation"),
        pick("own hosted hosted"),
        pick("plain include include nested redirect"),
        pick("plain plain alias"),
        pick("- alias"),
        pick("- - - alias"),
        pick("- - nsec nsec3"),
    )
    zones = Domain(shape, seed, index).zones
    where = rng.choice(["domain", *zones])
    troubles = "none none case case case case always always one-server " + "expired stale-ds stale-ds unsigned " * bool(
        shape.signed
    )
    troubles += "caa-forbids caa-critical " * bool(shape.caa and where == "domain") + "gone " * (
        where not in ("domain", "company", "balancer")
    )
    trouble = pick(troubles)
    symptom = pick("servfail refused silence" + " nxdomain nxdomain nodata" * (trouble == "case"))
    only = rng.choice(["", *zones[where].types]) if trouble in ("case", "always") and rng.random() < 0.7 else ""
    return replace(shape, where=where, trouble=trouble, symptom=symptom, only=only)
