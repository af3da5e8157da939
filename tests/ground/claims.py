"""Whether a finding's `dig` lines show the difference that it claims."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

import dns.asyncquery
import dns.dnssec
import dns.exception
import dns.message
import dns.name
import dns.rdatatype
import dns.rrset

from dig import COOKIE_FLAGS, Run, beyond_old_dig, run_lines

# A fault that comes and goes must not show by luck alone.
ROUNDS = 3
Finding = dict[str, Any]
Keys = dict[dns.name.Name, Any]


def is_answered(run: Run) -> bool:
    return run.status in ("NOERROR", "NXDOMAIN")


def signatures(run: Run) -> list[tuple[dns.rrset.RRset, dns.rrset.RRset]]:
    """Each signed RRset, with its signatures."""
    pairs = []
    for section in ("ANSWER", "AUTHORITY"):
        rrsets = run.rrsets(section)
        for rrsig in run.rrsets(section, "RRSIG"):
            pairs += [
                (each, rrsig) for each in rrsets if (each.name, each.rdtype) == (rrsig.name, rrsig[0].type_covered)
            ]
    return pairs


def has_bad_signature(run: Run, keys: Keys) -> bool:
    try:
        for rrset, rrsig in signatures(run):
            dns.dnssec.validate(rrset, rrsig, keys)
    except dns.exception.DNSException:
        return True
    return False


def spans(start: Any, end: Any, point: Any) -> bool:
    """Whether a link of a denial chain, which is a ring, passes over the point."""
    return bool(start < point < end if start < end else point > start or point < end)


def proves_denial(run: Run) -> bool:
    """Whether an NSEC matches or covers the name, or NSEC3s its closest encloser (RFC 5155, section 8.3)."""
    name = dns.name.from_text(run.asked)
    hashed = run.rrsets("AUTHORITY", "NSEC3")
    if not hashed:
        links = run.rrsets("AUTHORITY", "NSEC")
        return any(link.name == name or spans(link.name, link[0].next, name) for link in links)
    first = hashed[0][0]
    ends = {link.name[0].decode().upper(): link[0].to_text().split()[4].upper() for link in hashed}
    ancestors = (dns.name.Name(name.labels[start:]) for start in range(len(name)))
    hashes = [dns.dnssec.nsec3_hash(each, first.salt, first.iterations, first.algorithm) for each in ancestors]
    closest = next((depth for depth, digest in enumerate(hashes) if digest in ends), None)
    if closest is None:
        return False
    return closest == 0 or any(spans(start, end, hashes[closest - 1]) for start, end in ends.items())


def points_backwards(run: Run) -> bool:
    apexes = {rrsig[0].signer for _, rrsig in signatures(run)}
    links = run.rrsets("AUTHORITY", "NSEC")
    return any(link[0].next < link.name and link[0].next not in apexes for link in links)


def symptoms(facts: dict[str, str], keys: Keys) -> dict[str, Callable[[Run], bool]]:
    """Those that one reply shows by itself."""
    return {
        "silence": lambda run: run.status is None and "timed out" in run.output,
        "truncation": lambda run: run.is_truncated,
        "error": lambda run: run.status == facts.get("rcode", ""),
        "no-name": lambda run: run.status == "NXDOMAIN",
        "no-records": lambda run: run.status == "NOERROR" and not run.lines("ANSWER") and not is_referral(run),
        "not-authoritative": lambda run: is_answered(run) and "aa" not in run.flags,
        "self-alias": lambda run: any(alias[0].target == alias.name for alias in run.rrsets("ANSWER", "CNAME")),
        "missing-signature": lambda run: is_answered(run) and not signatures(run),
        "bad-signature": lambda run: has_bad_signature(run, keys),
        "missing-denial": lambda run: is_answered(run) and not run.rrsets("AUTHORITY", "NSEC", "NSEC3"),
        "wrong-denial": lambda run: is_answered(run) and not proves_denial(run),
        "misordered-denial": points_backwards,
    }


def is_referral(run: Run) -> bool:
    return "aa" not in run.flags and bool(run.rrsets("AUTHORITY", "NS"))


# Symptoms that show only beside the other spelling's reply, and the records in which they do.
COMPARED = {
    "other-data": ("ANSWER",),
    "fixed-data": ("ANSWER",),
    "wrong-referral": ("AUTHORITY", "NS"),
    "other-ds": ("AUTHORITY", "DS"),
    "other-glue": ("ADDITIONAL", "A", "AAAA"),
}


def shows_symptom(facts: dict[str, str], runs: list[Run], keys: Keys) -> bool:
    symptom = facts["symptom"]
    working = [run for run in runs if run.asked == facts["works"] and is_answered(run)]
    failing = [run for run in runs if run.asked == facts["fails"]]
    if symptom not in COMPARED:
        shows = symptoms(facts, keys)[symptom]
        return bool(working) and not any(map(shows, working)) and any(map(shows, failing))
    usual = {run.data(*COMPARED[symptom]) for run in working}
    other = [run.data(*COMPARED[symptom]) for run in failing if is_answered(run)]
    if symptom == "fixed-data":
        # Any two replies of a pool differ. The claim is that one spelling's vary, and the other's never do.
        return len(usual) > 1 and len(other) > 1 and len(set(other)) == 1
    return bool(usual) and bool(set(other) - usual)


def shows_claim(finding: Finding, runs: list[Run], keys: Keys) -> bool:
    """Raises KeyError for a claim that it does not know."""
    kind, facts = finding["kind"], finding["facts"]
    replies = [run for run in runs if run.status and run.asked]
    respelled = [run for run in replies if run.echo and run.echo != run.asked and run.echo.lower() == run.asked.lower()]
    if kind == "echo-missing":
        return any(run.echo is None for run in replies)
    if kind == "echo-replayed":
        return any(run.echo == other.asked for run in respelled for other in replies)
    if kind.startswith("echo-"):
        return bool(respelled)
    if kind == "folds-other-octets":
        return any(run.asked == facts["twin"] and run.lines("ANSWER") for run in replies)
    if kind == "stored-text-recased":
        texts = [data for run in replies for _, data in run.data("ANSWER", "TXT")]
        return bool(texts) and all(text[1:] == text[1:].lower() for text in texts)
    return shows_symptom(facts, runs, keys)


async def zone_keys(finding: Finding, runs: list[Run]) -> Keys:
    keys = {}
    for zone in {rrsig[0].signer for run in runs for _, rrsig in signatures(run)}:
        query = dns.message.make_query(zone.canonicalize(), "DNSKEY", flags=0)
        keys[zone] = (await dns.asyncquery.tcp(query, finding["address"], 10)).answer[0]
    return keys


async def needless_words(finding: Finding) -> set[str]:
    """Those that an old dig does not know, unless the fault hides from a new one with the other choice of cookie."""
    words = beyond_old_dig(finding["dig"])
    if not words & COOKIE_FLAGS:
        return words
    other = {"+cookie": "+nocookie", "+nocookie": "+cookie"}
    runs = await run_lines([re.sub(r"\+(no)?cookie", lambda flag: other[flag[0]], line) for line in finding["dig"]])
    return words if shows_claim(finding, runs, await zone_keys(finding, runs)) else words - COOKIE_FLAGS


async def unseen(finding: Finding) -> str | None:
    """What is wrong with the finding's lines, if anything is."""
    claim = " ".join(filter(None, [finding["kind"], finding["facts"].get("symptom")]))
    for _ in range(ROUNDS):
        runs = await run_lines(finding["dig"])
        try:
            if not shows_claim(finding, runs, await zone_keys(finding, runs)):
                return f"dig does not show {claim}: {' ; '.join(finding['dig'])}"
        except KeyError:
            return f"claims.py has no test for {claim}"
    needless = await needless_words(finding)
    return f"macOS's dig does not know {' '.join(sorted(needless))}" if needless else None
