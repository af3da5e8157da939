"""What a browser, a mail server and a certificate authority look up. Each says what went wrong for it, or nothing."""

from __future__ import annotations

import asyncio
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any

import dns.asyncquery
import dns.exception
import dns.flags
import dns.message
import dns.rcode
import dns.rdatatype
import spf

from domains import AUTHORITY, SELECTOR, SENDER, TOKEN, Domain

PATIENCE = 5.0  # a stub resolver's timeout
PORT: ContextVar[int] = ContextVar("the resolver's port")


@dataclass
class Answer:
    failed: bool
    records: list[Any]
    is_secure: bool = False

    def has_text(self, start: str) -> bool:
        return any(b"".join(record.strings).decode().startswith(start) for record in self.records)


async def ask(name: str, rtype: str) -> Answer:
    query = dns.message.make_query(name, rtype, flags=dns.flags.RD | dns.flags.AD)
    try:
        reply = await dns.asyncquery.tcp(query, "127.0.0.1", PATIENCE, PORT.get())
    except (dns.exception.Timeout, EOFError):
        return Answer(True, [])
    records = [record for rrset in reply.answer for record in rrset if rrset.rdtype == dns.rdatatype.from_text(rtype)]
    return Answer(
        reply.rcode() not in (dns.rcode.NOERROR, dns.rcode.NXDOMAIN), records, bool(reply.flags & dns.flags.AD)
    )


async def addresses(host: str) -> Answer:
    """One family is enough."""
    four, six = await asyncio.gather(ask(host, "A"), ask(host, "AAAA"))
    return four if four.records else six


async def web(domain: Domain) -> list[str]:
    return [f"{host} has no address" for host in domain.hosts if not (await addresses(host)).records]


async def may_issue(host: str) -> str:
    """RFC 8659, as Boulder applies it: the nearest set decides, and a failure on the way to it refuses."""
    labels = host.split(".")
    for name in (".".join(labels[n:]) for n in range(len(labels))):
        answer = await ask(name, "CAA")
        if answer.failed:
            return f"{name} CAA fails"
        if answer.records:
            issuers = [record.value.decode() for record in answer.records if record.tag == b"issue"]
            is_unknown = any(record.flags & 128 and record.tag != b"issue" for record in answer.records)
            return f"{name} CAA forbids" if is_unknown or (issuers and AUTHORITY not in issuers) else ""
    return ""


async def challenge(domain: Domain, host: str) -> str:
    """A target that is absent is no failure, since the token is there only during a renewal."""
    name = f"_acme-challenge.{host}"
    answer, is_expected = await ask(name, "TXT"), name == domain.challenge and domain.spec.trouble != "gone"
    return f"{name} TXT fails" if answer.failed or (is_expected and not answer.has_text(TOKEN)) else ""


async def certificates(domain: Domain) -> list[str]:
    steps = [step for host in domain.hosts for step in (may_issue(host), challenge(domain, host))]
    return await web(domain) + [failure for failure in await asyncio.gather(*steps) if failure]


async def delivery(domain: Domain) -> str:
    """RFC 5321, and RFC 7672: a sender that knows DANE does not deliver while a signed host's TLSA lookup fails."""
    for record in (await ask(domain.apex, "MX")).records:
        found = await addresses(str(record.exchange))
        if found.records and not (found.is_secure and (await ask(f"_25._tcp.{record.exchange}", "TLSA")).failed):
            return ""
    return "no mail host can be used"


def lookup_for_spf(name: str, rtype: str, *_: object) -> list[tuple[tuple[str, str], list[bytes]]]:
    answer = asyncio.run(ask(name, rtype))
    if answer.failed:
        raise spf.TempError(name)
    return [((name, rtype), list(record.strings)) for record in answer.records]


spf.DNSLookup = lookup_for_spf


async def sender_policy(domain: Domain) -> str:
    result, _ = await asyncio.to_thread(spf.check2, SENDER, f"info@{domain.apex}", domain.apex)
    return "" if result == "pass" else f"SPF gives {result}"


async def text(name: str, start: str) -> str:
    return "" if (await ask(name, "TXT")).has_text(start) else f"{name} TXT is missing"


async def transport_policy(domain: Domain) -> str:
    """RFC 8461."""
    has_host = (await addresses(f"mta-sts.{domain.apex}")).records
    return await text(f"_mta-sts.{domain.apex}", "v=STSv1") or ("" if has_host else "the MTA-STS host has no address")


async def mail(domain: Domain) -> list[str]:
    steps = [delivery(domain), sender_policy(domain), text(f"_dmarc.{domain.apex}", "v=DMARC1")]
    if "dkim" in domain.zones:
        steps.append(text(f"{SELECTOR}.{domain.apex}", "v=DKIM1"))
    if "sts" in domain.zones:
        steps.append(transport_policy(domain))
    return [failure for failure in await asyncio.gather(*steps) if failure]
