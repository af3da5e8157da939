# To add a language, copy this file to its language code and translate the values.

language-name = English

## Verdicts

verdict-pass = Pass
verdict-warn = Warning
verdict-fail = Fail
verdict-inconclusive = Inconclusive
verdict-skipped = Skipped
verdict-info = Note

headline-pass = { $zone } handles letter case correctly
    .tally = { $count ->
        [one] The one address tested treats every spelling alike.
        [2] Both addresses tested treat every spelling alike.
       *[other] All { $total } addresses tested treat every spelling alike.
    }
headline-warn = { $zone } has no proven fault in its lookups, but needs a look
    .tally = { $count ->
        [0] The addresses tested ({ $total }) passed, but there may be others.
        [one] Addresses with a warning, or that could not be judged: 1 of { $total }.
       *[other] Addresses with a warning, or that could not be judged: { $count } of { $total }.
    }
headline-fail = { $zone } mishandles letter case
    .tally = { $count ->
        [one] 1 nameserver address of { $total } tested is at fault.
       *[other] { $count } nameserver addresses of { $total } tested are at fault.
    }
headline-inconclusive = { $zone } could not be judged
    .tally = No nameserver address gave enough answers. This is not a sign of a case fault.
tally-skipped = { $count ->
        [one] 1 address was skipped.
       *[other] { $count } addresses were skipped.
    }
scope-given = Only the servers that were named were tested.
scope-hints = The servers were found from a private root ({ $servers }).
scope-resolver = The servers were found through the resolver at { $servers }.
checked-at = Checked at { $time }, with seed { $seed }.
summary = { $count ->
        [one] 1 zone
       *[other] { $count } zones
    }: { $fail } fail, { $warn } warn, { $inconclusive } inconclusive, { $pass } pass.

## Checks

check-question-echo = The question comes back as it was sent
    .short = Echo
    .rule = A reply must repeat the question octet for octet. Resolvers that randomise case take any other reply for a forgery (RFC 5452, section 9.1; NAMESERVER08).
check-lookup = Every spelling gets the same answer
    .short = Lookup
    .rule = Names are compared without regard to case (RFC 1034, section 3.1; RFC 4343, section 3).
check-dnssec = Signatures and denials hold in every spelling
    .short = DNSSEC
    .rule = DNSSEC signs and hashes the lower-case form of a name, so one proof serves every spelling (RFC 4034, section 6.2; RFC 5155, section 5).
check-octet-folding = Only the letters A to Z fold
    .short = Folding
    .rule = A to Z equal a to z. No other two octets are equal (RFC 4343, section 3).
check-class-ch = The rule holds in class CH
    .short = CH
    .rule = Names match in any case in every class (RFC 4343, section 3.4).
check-stored-spelling = Spellings in the zone file
    .rule = A server may keep any spelling of a name, but owners that differ only in case are one name (RFC 4343, section 4.2).
check-answer-case = Case in answers
    .rule = Outside the question, a reply may spell a name in any case (RFC 4343, section 4).
check-availability = The server can be tested
    .rule = A server is judged only if it answers for the zone in at least one spelling.
check-delegation = The servers can be found
    .rule = The servers are every address of every NS name that the parent or the zone lists.
case-NAMESERVER08 = Zonemaster's NAMESERVER08: the reply repeats a mixed-case question exactly
case-NAMESERVER09 = Zonemaster's NAMESERVER09: two mixed spellings get the same answer
case-RFC1034-3-1 = TAHI's RFC 1034 section 3.1 case: a first label in capitals gets the same addresses

## Findings: the echo

echo-example = Asked for { $sent } ({ $type }), it replied about { $returned }.
finding-echo-rewritten = The server changes the capitals in the question when it replies. { echo-example } It did so in { $wrong } of { $total } replies.
    .title = The question comes back in another spelling
    .cause = The application lowercases the name before it builds the reply, or a proxy or firewall in front of it rewrites the packet.
    .fix = Copy the question from the query into the reply unchanged, and fold case only for the lookup. If the server already does, turn off DNS inspection on the devices in front of it.
finding-echo-rewritten-in-scope = The server changes the capitals in the question, but only { $scope ->
        [tcp] over TCP
        [udp] over UDP
        [nxdomain] when the name does not exist
        [negative] when it has no records to give
        [positive] when it has records to give
        [nodata] when the name has no records of that type
        [no-edns] in queries without EDNS
        [edns] in queries with EDNS
        [dnssec-ok] in queries that ask for DNSSEC
       *[type] for type { $type }
    }. { echo-example } It did so in { $wrong } of { $total } replies.
    .title = Some kinds of reply change the question's spelling
    .cause = One path through the application, or a proxy that handles only these queries, rebuilds the question from a lower-case copy.
    .fix = Find the code or device that handles these queries, and make it copy the question from the query unchanged.
finding-echo-rewritten-sometimes = The server changed the capitals in the question in { $wrong } of { $total } replies, with no pattern. { echo-example }
    .title = The question sometimes comes back in another spelling
    .cause = One machine of several behind this address runs other software or settings.
    .fix = Test each machine behind this address by itself, and correct the one that rewrites the question.
finding-echo-replayed = The server replied with the spelling of another query. { echo-example } It did so in { $wrong } of { $total } replies.
    .title = A cache replays another query's spelling
    .cause = A packet cache, or a proxy that merges queries in flight, reuses a whole reply and changes only its ID.
    .fix = Make the cache write each query's own question into the reply, or turn the cache off.
finding-echo-rewritten-in-ch = In class CH the server changes the capitals in the question. { echo-example } No lookup in your zone uses that class.
    .title = The question comes back respelled in class CH
    .cause = The application builds its replies about itself, such as its version, on a separate path.
    .fix = Make that path copy the question from the query unchanged.
finding-echo-missing = Asked for { $sent } ({ $type }), the server replied with no question at all, so a resolver cannot tell which query the reply is for.
    .title = The reply has no question
    .cause = The application or a proxy leaves the question section out.
    .fix = Copy the question from the query into every reply.

## Findings: lookups

symptom = { $symptom ->
        [silence] no reply
        [unreadable] a reply that cannot be read
        [error] the error { $rcode }
        [no-name] “no such name” (NXDOMAIN)
        [no-records] an empty answer
        [not-authoritative] a reply that is not authoritative
        [wrong-denial] a DNSSEC denial that does not prove the answer
        [missing-denial] no DNSSEC proof of the denial
        [bad-signature] a DNSSEC signature that does not verify
        [missing-signature] no DNSSEC signature
        [expired] a DNSSEC signature that is out of date
       *[other-data] other records
    }
difference = { $works } ({ $type }) gets a proper reply, but { $fails } gets { symptom }.
trials = The difference held in { $against } of { $pairs } repeat trials.{ $count ->
        [0] {""}
       *[other] {" "}Also affected: { $others }.
    }
doubt = It came back in { $against } of { $pairs } repeat trials, which neither proves a fault nor rules one out.
finding-lookup-differs = { difference } They are the same name. { trials }
    .title = The answer depends on the capitals in the name
    .cause = The application compares names letter for letter, in a database query, a map or a rule.
    .fix = Fold A to Z to lower case in the name before every lookup, and leave the question in the reply as it came.
finding-lookup-blocked = { difference } They are the same name. { trials }
    .title = Names with capitals are refused or dropped
    .cause = A firewall or flood filter takes mixed case for an attack, or the application matches the zone's name letter for letter.
    .fix = Let queries with capitals through every filter, and match zone names without regard to case.
finding-lookup-as-stored = { difference } The name works only as it was stored, so nearly every resolver misses it. { trials }
    .title = A name works only with its stored capitals
    .cause = The record was saved with capitals, and the application compares names letter for letter.
    .fix = Save the name in lower case as a stopgap. Then make the server fold case on both sides of every comparison.
finding-lookup-sticky-pool = { $works } and { $fails } ({ $type }) each get their own records, every time. That is harmless if all of them lead to the same service, and dnscase cannot tell whether they do.
    .title = Each spelling gets its own member of a pool
    .cause = A load balancer picks the answer by a hash of the name as it was spelled.
    .fix = Check that every answer is a working one. Better, hash the lower-case name.
finding-lookup-unsettled = { difference } { doubt }
    .title = A difference between spellings could not be settled
    .cause = Packet loss, rate limiting or changing answers may explain it. So may a fault that comes and goes.
    .fix = Check again later. If the same difference shows again, send this report to whoever runs the server.
finding-lookup-uncompared = For { $missed } of { $total } questions, too few replies came back to compare spellings.
    .title = Too few replies to compare
    .cause = Heavy packet loss, or strict rate limiting.
    .fix = Check again later, or at a lower rate.

## Findings: DNSSEC

finding-dnssec-differs = { difference } Resolvers that validate will reject it. { trials }
    .title = DNSSEC fails for some spellings
    .cause = The signer works as queries arrive, and signs or hashes the name as it was asked.
    .fix = Make the signer lowercase every name before it signs, hashes or looks for a denial. Then empty any cache in front of it.
finding-dnssec-unsettled = { difference } { doubt }
    .title = A DNSSEC difference between spellings could not be settled
    .cause = A change of keys during the check may explain it. So may one faulty signer among several.
    .fix = Check again later. If the same difference shows again, send this report to whoever runs the server.
finding-dnssec-first-spelling = Names first asked with capitals ({ $flawed }) had bad signatures in every spelling. Names first asked in lower case ({ $valid }) had good ones. That may be chance.
    .title = Signatures seem to follow the first spelling asked
    .cause = A signer that signs the name as it was asked, behind a cache that gives the result to everyone.
    .fix = Empty the cache, ask for a name with capitals, and validate the reply. If it fails, make the signer lowercase names.
finding-dnssec-bogus-everywhere = { $fails } ({ $type }) gets { symptom } in every spelling. That is no case fault, but resolvers that validate may reject it.
    .title = DNSSEC is broken in every spelling
    .fix = Check the zone's signing with a DNSSEC tool such as DNSViz.
finding-dnssec-unsupported = The zone is signed with algorithm { $algorithm }, which dnscase cannot verify. It compared only whether signatures and denials are present and fit the name.
    .title = The DNSSEC algorithm is not supported
finding-dnssec-unverifiable = Some signatures or denials (algorithm { $algorithm }) were not verified. They use another zone's keys or an unusual key, or need more work than dnscase will do.
    .title = Some DNSSEC records were not verified

## Findings: the rest of RFC 4343

finding-folds-other-octets = The server answers for { $twin } as if it were { $name }. They differ in a character that is not a letter, so they are different names. Ordinary lookups still work.
    .title = Characters other than letters are folded
    .cause = The application folds case by changing a bit in every octet, or by the rules of a locale.
    .fix = Fold only the octets A to Z.
finding-class-ch-differs = In class CH, { difference } No lookup in your zone uses that class.
    .title = Case matters in class CH
    .cause = The application matches its built-in names letter for letter.
    .fix = Compare those names without regard to case.
case-style = { $style ->
        [query] as the query spelled them
        [zone] as the zone stores them
       *[lower] in lower case
    }
finding-answer-case = Answers spell names { case-style }. That is allowed.
    .title = How answers spell names
finding-wildcard-case = A wildcard answers for unknown names, and spells them { case-style }. That is allowed.
    .title = How wildcard answers spell names
finding-stored-rrset-incomplete = The file spells { $name } in several ways, with { $stored } { $type } records in all. The server gives { $served }.
    .title = Records under different spellings are not served together
    .cause = The server keeps each spelling as a name of its own, or the zone has changed since the file was saved.
    .fix = Spell the name one way throughout the zone, load it again and check again.
finding-stored-spellings = Of the file's { $total } names with capitals, { $count } came back as stored. Kept: { $kept }. Not seen: { $unseen }. Either is allowed.
    .title = Which stored spellings the server kept

## Findings: servers that were not judged

finding-family-off = { $family } was switched off for this check.
    .title = Not tested: address family switched off
finding-no-route = The machine that sends the queries has no { $family } route to this address. That says nothing about the server.
    .title = Not tested: no route
    .fix = Check from a machine or through a relay that has such a route.
finding-forbidden = The relay does not send to this address, because it is private or reserved, or is not on port 53.
    .title = Not tested: a private address
    .fix = To test an internal zone, host your own relay inside that network: dnscase serve --allow NETWORK.
finding-server-down = The server did not reply over UDP in any spelling. That is no case fault.
    .title = The server does not reply
    .cause = It is down, or a firewall blocks port 53.
    .fix = Bring the server back, or remove it from the zone's NS records and the delegation.
finding-server-lame = The server replies, but not for this zone ({ $reply }), in any spelling. That is no case fault.
    .title = The server does not serve this zone
    .cause = The zone is not loaded there, or the delegation is out of date.
    .fix = Load the zone on this server, or remove the server from the NS records and the delegation.
finding-server-unreadable = The server's replies are malformed or cut short in every spelling, so they cannot be compared.
    .title = The server's replies cannot be read
    .cause = Faulty software, or a device that damages DNS packets.
    .fix = Show the reply's bytes to whoever runs the server.
finding-unfinished = The check stopped early, or some of its evidence is missing. What was not tested does not count as a pass.
    .title = Not fully tested
    .fix = Run the check again.
finding-intercepted = { $sign ->
        [respelled] Even a root server's reply came back with its question respelled
       *[recursive] A resolver replied, whichever address was asked
    }. Something on this network intercepts DNS, so no nameserver is blamed.
    .title = This network intercepts DNS
    .cause = A router, firewall or VPN takes over port 53.
    .fix = Check from another network, or send the queries through a relay with --relay URL.
finding-discovery-stuck = No server of the zone “{ $zone }” gave a usable reply, so the nameservers could not be found.
    .title = The nameservers could not be found
    .cause = Those servers are down or misconfigured, or this network blocks port 53.
    .fix = Check again later, use a relay, or name the nameservers yourself.
finding-discovery-unfinished = The check stopped, or its evidence ends, before all the nameservers were found.
    .title = There may be more nameservers
    .fix = Run the check again.
finding-discovery-cut-short = The zone has more nameservers, or longer chains of referrals, than dnscase follows.
    .title = Not every nameserver was found
    .fix = Name the remaining nameservers yourself, and check again.
finding-no-servers = None of the zone's nameservers has an address.
    .title = There is no server to test
    .fix = Give the NS names address records, or correct the delegation.
finding-ns-unresolved = No address was found for the nameserver { $name }, so it was not tested.
    .title = A nameserver has no address

## Who is hurt

resolver-unbound = Unbound with 0x20
resolver-knot-resolver = Knot Resolver
resolver-google = Google Public DNS (by its announcements)
resolver-non-randomising = Resolvers that do not randomise
effect-works = works
effect-slower = slower
effect-wrong-answer = wrong answer
effect-fails = fails

## Reports

column-server = Nameserver
column-address = Address
column-verdict = Verdict
column-zones = Zones
label-where = Where
label-hurt = Who is hurt
label-rule = The rule
label-cause = Likely cause
label-fix = What to do
label-zonemaster = Zonemaster's tag
label-link = Link
proof-sent = Sent
proof-returned = Returned
proof-works = Works
proof-fails = Fails
proof-name = The name
proof-twin = Another name
proof-no-reply = No reply came.
proof-bytes = Bytes of the query and the reply
change-new = New
change-fixed = Fixed
change-unchanged = Unchanged
change-not-retested = Not tested again
change-none = Neither run has a warning or a failure.

provider-hello = Hello,
provider-fail = The nameservers for { $zone } mishandle capital letters in DNS queries. Large resolvers, Google Public DNS among them, mix the case of the names they ask for, so some of our users are affected. Could you look into it? The dig lines below show the fault.
provider-doubt = A test of how the nameservers for { $zone } handle capital letters in DNS queries found the following. Could you have a look?
provider-link = The full report, with the packets: { $url }
provider-thanks = Thank you.

## Input

read-url = Read as a web address. Checking { $name }.
read-email = Read as an e-mail address. Checking { $name }.
read-wildcard = Read as a wildcard. Checking { $name }.
read-address = Read as an IP address. Checking the reverse zone that holds { $name }.
read-international = { $unicode } is { $name } in the DNS. Only the ASCII letters of that form match in any case.

error-no-input = Give a domain, such as example.com.
error-empty-label = “{ $text }” has an empty label. Remove the extra dot.
error-long-label = “{ $text }” has a label of { $octets } octets, and the limit is 63.
error-long-name = “{ $text }” has { $octets } octets, and the limit for a name is 255.
error-bad-escape = “{ $text }” has a bad escape, { $escape }. Write three decimal digits up to 255, or one character that is not a digit.
error-bad-character = “{ $text }” has “{ $character }” in it. If the name really does, write it as { $escape }.
error-bad-international-name = “{ $text }” is not a valid international domain name.
error-bad-type = “{ $text }” is not a record type that can be tested. Use one such as A, MX or TXT.
error-bad-server = “{ $text }” is not an address. Write it as 192.0.2.1, 192.0.2.1:53 or [2001:db8::1]:53.
error-absent = { $name } does not exist, in lower case or as typed. To test the zone that would hold it, check { $zone }.
error-absent-from-root = { $name } does not exist: there is no such top-level domain.
error-outside-zone = { $name } is not in the zone { $zone }. Check it by itself.
error-file-too-large = The file is larger than the limit of { $megabytes } MB.
error-at-line = Line { $line }: { $cause }
error-directive = { $text } is not supported. Expand the file first, for example with named-compilezone.
error-unbalanced = A parenthesis or a quotation mark is not closed.
error-incomplete-record = The record has no type or no data.
error-no-records = The file has no records to use.
error-no-domains = No domain was found in the list.
error-lone-word = “{ $text }” does not look like a domain. For a top-level domain, add a final dot.
error-ambiguous-column = Several columns hold domains: { $columns }. Keep one, or choose it with --column.
error-no-such-column = The list has no column “{ $text }”.
error-bad-report = This is not a dnscase report: { $reason }
error-newer-report = This report is in format { $schema }, which needs a newer dnscase.
error-token-needed = The relay needs a valid token. The command reads it from DNSCASE_TOKEN.
error-relay-refused = The relay said { $status }: { $reason }
error-relay-unreachable = The relay at { $url } cannot be reached ({ $reason }). This says nothing about any nameserver.
error-not-a-relay = { $url } does not answer as a dnscase relay does.
error-cannot-send = This machine cannot send queries: { $reason }
error-relay-busy = The relay is too busy. Try again in a minute.

## The command

command-heading-skipped = Line { $line } was read as a title or header, and skipped.
command-interrupted = Interrupted. Zones finished: { $count }.
command-not-shared = The report was not shared. { $cause }
command-no-common-zone = The reports are about different zones.
command-delete-key = To delete the shared report: { $command }

## The page

sample-healthy = A healthy zone
sample-lowercasing = Lowercases the question
sample-case-sensitive = Case-sensitive lookups
sample-tahi = TAHI's test case

page-title = dnscase: does your DNS work in any letter case?
page-skip = Skip to the content
page-language = Language
page-heading = Does your DNS work in any letter case?
page-why = Large resolvers mix the capitals in every name they look up. A nameserver that gets this wrong works for you and fails for part of the world.
page-idea = Both must get the same answer, each under its own spelling. dnscase tries that on every nameserver of your domain.
    .you = You ask for
    .resolver = A resolver asks for
    .rule = The rule
page-check-a-domain = Check a domain
page-domain = Domain
    .hint = A name, a web address, or several domains pasted together.
page-check = Check
page-samples = Or try a sample:
page-options = More options
page-servers = Your own nameservers
    .hint = One a line: a name, an address, or name/address. Only these are tested.
page-fetch-parent = Fetch from parent
page-parent-empty = The parent zone lists no nameserver with an address for this domain.
page-names = Extra names and types
    .hint = One a line, such as shop or _sip._tcp/SRV.
page-zone-file = Zone file
    .hint = Every name in it is tested. The file stays in this browser.
    .one-domain = A zone file goes with one domain, not a list.
    .remove = Remove the file
    .sharing = Sharing this report stores the zone's names and records on the relay.
page-families = Address families
page-no-family = Keep at least one of IPv4 and IPv6.
page-unreadable-file = The file cannot be read.
page-check-zone = Check { $zone }
page-token = Access token
    .hint = This relay is private. Ask whoever runs it for the token. This browser remembers it.
    .wrong = The relay did not accept that token.
    .use = Continue
page-finding-servers = Finding the nameservers of { $name }…
page-testing = Testing { $zone }: { $done } of { $total } addresses done
page-running = Testing
page-cancel = Cancel
page-loading-report = Opening the report…
page-stopped = The check could not run
page-try-again = Try again
page-no-report = There is no such report. It may have been deleted, or the link may be incomplete.
page-not-found = There is no such page.
page-next = What to do next
page-nothing-to-do = Nothing needs to change. If the domain still fails for some people, letter case is not the likely cause.
page-send-to-provider = Only whoever runs your nameservers can change that, so send them the evidence.
page-if-yours = If you run them yourself:
page-checked-at = Checked: { $time }.
page-hurt = What people get when their resolver asks a faulty address:
    .slower = Some people wait longer for your site and mail, though all looks well to you.
    .wrong-answer = Some people get wrong answers. Your site, mail or certificate renewal can fail for them while it works for you.
    .fails = Some people get no answer. Your site, mail or certificate renewal can fail for them while it works for you.
page-origin-shared = This is a shared report. The relay vouches for every packet in it, and no query was sent to show it.
page-origin-file = This report was opened from a file, and is shown as it was saved.
page-origin-history = This report is from this browser's history.
page-check-again = Check again
page-copy-message = Copy a message for your DNS provider
page-show-message = Read the message
page-copy = Copy
page-copied = Copied
page-copy-failed = Select the text and copy it by hand.
page-share = Share
    .hint = Anyone with this link can read the report.
    .delete = Delete the shared report
    .deleted = The shared report was deleted.
page-download = Download
page-format-text = Text
page-print = Print
page-grid = Nameservers
    .legend = What the columns test
    .published = The last three are published test cases, each by its own rule. They do not add to the verdict.
    .not-tested = Not tested
page-findings = Findings
    .none = No finding matches.
page-severity = Severity
page-server = Server
page-all = All
page-proof = Proof
    .from = The packets are from { $address }.
    .dig = Repeat it yourself
page-list = Domains
    .progress = { $done } of { $total } domains done
    .waiting = Waiting
    .by-server = By nameserver
    .too-many = The page checks up to { $count } domains at once. For more, use dnscase check --from FILE.
page-history = History
    .hint = Kept in this browser only.
    .empty = No check has been run in this browser.
    .open = Open
    .compare = Compare with the run before
    .remove = Remove
    .full = This browser would not store the report. Download it to keep it, or remove older runs from the history.
page-compare = Two runs of { $zone }
    .before = Before
    .after = After
page-open-report = Open a saved report
page-footer = dnscase tests RFC 1034 and RFC 4343. The checks run in your browser, and nothing is stored on the relay unless you share it.
