## Checks

check-question-echo = The question comes back as it was sent
    .short = Echo
    .rule = A reply must repeat the question octet for octet. Resolvers that randomise case take any other reply for a forgery (RFC 5452, section 9.1; NAMESERVER08).
check-lookup = Capitals do not change the answer
    .short = Lookup
    .rule = Names are compared without regard to case (RFC 1034, section 3.1; RFC 4343, section 3).
check-dnssec = DNSSEC is valid with and without capitals
    .short = DNSSEC
    .rule = DNSSEC signs and hashes the lower-case form of a name, so one proof serves every spelling (RFC 4034, section 6.2; RFC 5155, section 5).
check-octet-folding = Only the letters A to Z match in any case
    .short = Folding
    .rule = A to Z equal a to z. No other two octets are equal (RFC 4343, section 3).
check-class-ch = The rule holds in class CH
    .short = CH
    .rule = Names match in any case in every class (RFC 4343, section 3.4).
check-coverage = Every planned lookup was tested
    .rule = A pass covers only the lookups that got a clear result on every server that they pass through.
check-zone-file = The zone file is served
    .rule = The names in the file are tested as the server has them. The case of TXT data is data (RFC 4343, section 3).
check-stored-spelling = Capitals in the zone file
    .rule = A server may keep any spelling of a name, but owners that differ only in case are one name (RFC 4343, section 4.2).
check-answer-case = Case in answers
    .rule = Outside the question, a reply may spell a name in any case (RFC 4343, section 4).
check-availability = The server can be tested
    .rule = A server is judged by any query that it answers, with or without capitals.
check-delegation = The servers can be found
    .rule = The servers are every address of every NS name that the parent or the zone lists.
case-NAMESERVER08 = Zonemaster's NAMESERVER08: the reply repeats a mixed-case question exactly
case-NAMESERVER09 = Zonemaster's NAMESERVER09: two mixed spellings get the same answer
case-RFC1034-3-1 = TAHI's RFC 1034 section 3.1 case: a first label in capitals gets the same addresses

## Findings: the echo

echo-example = Asked for { $sent } ({ $type }), it replied about { $returned }.
finding-echo-rewritten = The server changes the capitals in the question when it replies. { echo-example } It did so in { $wrong } of { $total } replies.
    .title = The server changes the capitals in the name when it replies
    .cause = { $change ->
        [other] The server, or a proxy or firewall in front of it, rewrites some letters of the question.
       *[lower] The reply is built from a lower-case copy of the name: by the application, by a cache, or by a proxy or firewall in front of it.
    }
    .fix = Copy the question from the query into the reply unchanged, and use a lower-case copy only for the lookup. If the server already does, turn off DNS inspection on the devices in front of it.
finding-echo-rewritten-in-scope = The server changes the capitals in the question, but only { $scope ->
        [tcp] over TCP
        [udp] over UDP
        [answered] when it gives an answer, and not when it gives an error or truncates
        [unanswered] when it gives an error or truncates
        [referral] when it refers to another zone
        [nxdomain] when the name does not exist
        [negative] when it has no records to give
        [positive] when it has records to give
        [nodata] when the name has no records of that type
        [no-edns] in queries without EDNS
        [edns] in queries with EDNS
        [dnssec-ok] in queries that ask for DNSSEC
        [feature] in queries with { $feature }
       *[type] for type { $type }
    }. { echo-example } It did so in { $wrong } of { $total } replies.
    .title = Some kinds of reply change the capitals in the name
    .cause = One path through the application, or a proxy that handles only these queries, rebuilds the question.
    .fix = Find the code or device that handles these queries, and make it copy the question from the query unchanged.
finding-echo-rewritten-sometimes = The server changed the capitals in the question in { $wrong } of { $total } replies, with no pattern. { echo-example }
    .title = The server sometimes changes the capitals in the name
    .cause = The replies do not show why. If several machines stand behind this address, one of them may differ.
    .fix = Test each machine behind this address by itself, and correct the one that rewrites the question.
finding-echo-replayed = The server replied with the capitals of another query for the same name. { echo-example } It did so in { $wrong } of { $total } replies.
    .title = A reply has the capitals of another query
    .cause = { $sign ->
        [in-flight] Queries for one name that are in flight together are merged, and all get one reply with only its ID changed. Some versions of dnsmasq do this.
       *[cache] A packet cache reuses a whole reply, and changes only its ID.
    }
    .fix = { $sign ->
        [in-flight] Make the server write each query's own question into its reply, or upgrade it. No setting of its cache helps.
       *[cache] Make the cache write each query's own question into the reply, or turn the cache off.
    }
finding-echo-rewritten-in-ch = In class CH the server changes the capitals in the question. { echo-example } No lookup in your zone uses that class.
    .title = Replies in class CH change the capitals in the name
    .cause = The application builds its replies about itself, such as its version, on a separate path.
    .fix = Make that path copy the question from the query unchanged.
finding-echo-missing = Asked for { $sent } ({ $type }), the server replied with no question at all, so a resolver cannot tell which query the reply is for.
    .title = The reply has no question
    .cause = The application or a proxy leaves the question section out.
    .fix = Copy the question from the query into every reply.

## Findings: lookups

symptom = { $symptom ->
        [silence] no reply
        [truncation] a truncated reply, and no answer over TCP
        [unreadable] a reply that cannot be read
        [other-question] a reply to another question
        [error] the error { $rcode }
        [no-name] “no such name” (NXDOMAIN)
        [no-records] an empty answer
        [not-authoritative] a reply that is not authoritative
        [self-alias] an alias to itself
        [fixed-data] the same other records every time
        [wrong-referral] a referral to other servers
        [other-glue] a referral whose glue is missing or different
        [other-ds] a referral whose DS records are missing or different
        [misordered-denial] an NSEC record that points backwards, and so proves nothing
        [wrong-denial] a DNSSEC denial that does not prove the answer
        [missing-denial] no DNSSEC proof of the denial
        [bad-signature] a DNSSEC signature that does not verify
        [missing-signature] no DNSSEC signature
        [expired] a DNSSEC signature that is out of date
       *[other-data] other records
    }
difference = { $works } ({ $type }) gets a proper reply, but { $fails } gets { symptom }.
same-name = { $made-up ->
        [name] Both names were made up for the test, so that no cache holds either, and they must fare alike.
        [type] They are the same name. Each was asked for a type that was made up for the test, so that no cache holds it.
       *[none] They are the same name.
    }
trials = The difference held in { $against } of { $pairs } repeat trials.{ $count ->
        [0] {""}
       *[other] {" "}Also affected: { $others }.
    }
doubt = It came back in { $against } of { $pairs } repeat trials, which neither proves a fault nor rules one out.
detail-got = Where the first got { $usual }, the second got { $got }.
detail-uncleared = Before that, { $uncleared } replies showed it, and all were to capitals. Some trials were then lost, perhaps at the machine that gave those replies, so the rest clear nothing.
detail-machines = Asked for their names (NSID), the machines that showed it gave: { $machines }.
detail-trigger = { $trigger ->
        [anywhere] A capital anywhere in the name sets it off.
        [host] Only capitals before the zone's name set it off.
        [zone] Only capitals in the zone's name set it off.
        [label] Only capitals in the label “{ $place }” set it off.
        [letter] Only the capital { $place } sets it off, so only some spellings meet it.
        [first-letter] Only a capital as the first letter sets it off, so half of all spellings meet it.
        [sometimes] It comes and goes, even for one spelling.
       *[some] Only some spellings with capitals meet it.
    }
detail-only = { $only ->
        [tcp] It shows only over TCP, so only answers that are too large for UDP meet it.
        [udp] It shows only over UDP.
        [no-edns] It shows only in queries without EDNS, which resolvers send only to a server that lacks it.
        [edns] It shows only in queries with EDNS.
        [dnssec-ok] It shows only in queries that ask for DNSSEC.
        [feature] It shows only in queries with { $feature }, so only resolvers that send that meet it.
       *[type] It shows only for type { $type }.
    }
detail-fallback = Unbound then asks the zone's servers again, and gives SERVFAIL because their answers are not all the same. A pool or a DNAME has that effect.
detail-rescue = { $rescue ->
        [retry] A resolver then tries another address, and the correct ones ({ $sound }) answer the lookup.
        [nameservers] The zones that need this one have other nameservers whose names resolve, so lookups still get through.
       *[luck] A lookup that goes to one of the zone's correct addresses ({ $sound }) works, so the fault seems to come and go.
    }
detail-alone = No other server has replied since, so it may be the network that the queries left from that failed.
other-nameservers = They are the names of some nameservers of { $zone }. Resolvers can still find its others.
finding-lookup-differs = { difference } { same-name } { trials }
    .title = The answer depends on the capitals in the name
    .cause = { $trigger ->
        [letter] The application does not convert the letter { $place } to lower case.
       *[other] The application compares names letter for letter, in a database query, a map or a rule.
    }
    .fix = Convert the name to lower case (A–Z only) before every lookup, and leave the question in the reply as it came.
finding-lookup-blocked = { difference } { same-name } { trials }
    .title = Names with capitals are refused or dropped
    .cause = { $trigger ->
        [letter] The application does not convert the letter { $place } to lower case.
       *[other] { $symptom ->
            [silence] The application drops a name that it cannot match letter for letter, or a flood filter takes mixed case for an attack.
            [truncation] A flood filter sends mixed case on to TCP, or capitals defeat name compression and make the reply too large. TCP then gives no answer.
           *[error] The application matches the zone's name or the host's letter for letter, and rejects what it does not find. Less often, a filter in front of it rejects mixed case.
        }
    }
    .fix = { $symptom ->
        [truncation] Answer over TCP on port 53, and treat every spelling alike over UDP.
       *[other] Make the application convert each name to lower case (A–Z only) before it matches it. If it already does, let queries with capitals through every filter in front of it.
    }
finding-lookup-as-stored = { difference } The name works only as it was stored, so nearly every resolver misses it. { trials }
    .title = A name works only with its stored capitals
    .cause = The record was saved with capitals, and the application compares names letter for letter.
    .fix = Save the name in lower case as a stopgap. Then make the server ignore case in both names whenever it compares two.
finding-lookup-lower-fails = { $fails } ({ $type }) gets { symptom }, but { $works } does not. { same-name } { trials }
    .title = The name works with capitals, but not in lower case
    .cause = A rule or an entry matches the name only in lower case, and other spellings get past it. The replies do not show which answer is meant.
    .fix = Find what matches the name, such as a block list or a local entry, and make it convert the name to lower case first.
finding-lookup-self-alias = { difference } A resolver that keeps such an alias can no longer look the name up. { trials }
    .title = A name with capitals becomes an alias of itself
    .cause = The application finds the name in lower case, sees that it differs from the name that was asked, and takes it for an alias's target.
    .fix = Compare the two names without regard to case before answering with a CNAME.
finding-lookup-pool-default = { $works } ({ $type }) gets members of a pool, but { $fails } gets the same records every time, and they never came from that pool. { trials }
    .title = Names with capitals miss the pool and get a default
    .cause = The balancer matches the pool's name letter for letter, and falls back to a default when it misses.
    .fix = Make the balancer convert the name to lower case before it looks for the pool.
finding-referral-differs = { $works } ({ $type }) is referred to the servers of its zone, but { $fails } gets { symptom }. { same-name } { trials }
    .title = The referral depends on the capitals in the name
    .cause = The application compares names letter for letter when it looks for a delegation, or for the records that go with one.
    .fix = Convert the name to lower case before looking for the delegation, its glue and its DS records.
finding-other-question = Asked for { $asked }, the server replies about { $answered }, with or without capitals. That is not about letter case, but resolvers ignore such a reply.
    .title = Some replies are to another question
    .fix = If a rule rewrites the name, make it restore the question in the reply. In CoreDNS, add an answer rule to the rewrite.
finding-lookup-sticky-pool = { $works } and { $fails } ({ $type }) each get their own records, every time. That is harmless if all of them lead to the same service, and dnscase cannot tell whether they do.
    .title = The capitals in the name pick the member of a pool
    .cause = A load balancer picks the answer by a hash of the name as it was spelled.
    .fix = Check that every answer is a working one. Better, hash the lower-case name.
finding-lookup-repeats-name = The records of { $works } ({ $type }) repeat the name as it was asked, so { $fails } gets other data. That is harmless unless a client compares the data letter for letter.
    .title = A record repeats the capitals of the query
    .cause = The application builds the record from the name in the query.
    .fix = If clients compare the data, build it from the name in lower case.
finding-lookup-unsettled = { difference } { doubt }
    .title = Capitals may change the answer, but that is not proven
    .cause = Packet loss, rate limiting or changing answers may explain it. So may a fault that comes and goes.
    .fix = Check again later. If the same difference shows again, send this report to whoever runs the server.
finding-lookup-uncompared = For { $missed } of { $total } lookups, too few replies came back to compare them with and without capitals.
    .title = Too few replies to compare
    .cause = Heavy packet loss, or strict rate limiting.
    .fix = Check again later, or at a lower rate.

## Findings: DNSSEC

finding-dnssec-differs = { difference } Resolvers that validate will reject it. { trials }
    .title = DNSSEC depends on the capitals in the name
    .cause = The signer works as queries arrive, and signs, hashes or sorts the name as it was asked.
    .fix = Make the signer lowercase every name before it signs, hashes or looks for a denial. Then empty any cache in front of it.
finding-dnssec-misordered = { difference } Resolvers that validate will reject it. { trials }
    .title = The NSEC chain is sorted with regard to capitals
    .cause = The signer sorts names with their capitals, which come before every small letter. DNSSEC sorts them in lower case.
    .fix = Make the signer lowercase names before it sorts them, and sign the zone again. As a stopgap, save every name in lower case.
finding-dnssec-unsettled = { difference } { doubt }
    .title = Capitals may affect DNSSEC, but that is not proven
    .cause = A change of keys during the check may explain it. So may one faulty signer among several.
    .fix = Check again later. If the same difference shows again, send this report to whoever runs the server.
finding-dnssec-first-spelling = Names first asked with capitals ({ $flawed }) had bad signatures in every spelling. Names first asked in lower case ({ $valid }) had good ones. That may be chance.
    .title = Signatures seem to depend on the capitals of the first query
    .cause = A signer that signs the name as it was asked, behind a cache that gives the result to everyone.
    .fix = Empty the cache, ask for a name with capitals, and validate the reply. If it fails, make the signer lowercase names.
finding-dnssec-bogus-everywhere = { $fails } ({ $type }) gets { symptom } with or without capitals. That is not about letter case, but resolvers that validate may reject it.
    .title = DNSSEC is broken, with or without capitals
    .fix = Check the zone's signing with a DNSSEC tool such as DNSViz.
finding-dnssec-unsupported = The zone is signed with algorithm { $algorithm }, which dnscase cannot verify. It compared only whether signatures and denials are present and fit the name.
    .title = The DNSSEC algorithm is not supported
finding-dnssec-unverifiable = Some signatures or denials (algorithm { $algorithm }) were not verified. They use another zone's keys or an unusual key, or need more work than dnscase will do.
    .title = Some DNSSEC records were not verified

## Findings: the rest of RFC 4343

finding-folds-other-octets = The server answers for { $twin } as if it were { $name }. They differ in a character that is not a letter, so they are different names. Ordinary lookups still work.
    .title = The server confuses characters that are not letters
    .cause = The application converts case by changing a bit in every octet, or by the rules of a locale.
    .fix = Convert only the letters A–Z.
finding-class-ch-differs = In class CH, { difference } No lookup in your zone uses that class.
    .title = Case matters in class CH
    .cause = The application matches its built-in names letter for letter.
    .fix = Compare those names without regard to case.
case-style = { $style ->
        [query] as the query spelled them
        [zone] as the zone stores them
        [cache] with other capitals, perhaps as a cache holds them
       *[lower] in lower case
    }
finding-answer-case = Answers spell names { case-style }. { $audience ->
        [resolvers] { owner-example }
        [clients] { owner-example }
       *[none] That is allowed.
    }
    .title = Answers spell names { case-style }
    .brief = Answers spell names { case-style }.{ $audience ->
        [clients] {" "}{ owner-example }
       *[none] {""}
    }
finding-wildcard-case = A wildcard answers for unknown names, and spells them { case-style }. That is allowed.
    .title = A wildcard answers for unknown names, and spells them { case-style }
finding-stored-rrset-incomplete = The file spells { $name } in several ways, with { $stored } { $type } records in all. The server gives { $served }.
    .title = Records whose names differ only in capitals are not served together
    .cause = The server keeps each spelling as a name of its own, or the zone has changed since the file was saved.
    .fix = Write the name with the same capitals throughout the zone, load it again and check again.
finding-stored-not-served = The server does not have these names from the file, with or without capitals, so they could not be compared: { $lookups } ({ $count } in all).
    .title = Names in the zone file are not served
    .cause = { $sign ->
        [no-final-dot] A whole name in the file lacks its final dot, so the zone's name is added to it again: { $example }.
        [capitals] Only names that the file writes with capitals are missing. The server may convert each query to lower case, and not the names that it loads.
       *[none] The file is for another zone or has another origin, or the zone has changed since the file was saved.
    }
    .fix = { $sign ->
        [no-final-dot] End each whole name in the file with a dot, and check again.
        [capitals] Convert names to lower case when they are loaded, too. As a stopgap, write them in lower case in the file.
       *[none] Export the zone again, make sure that its origin is right, and check again.
    }
finding-stored-text-recased = The file has capitals in the TXT data of { $name }. The server gives the same text with its case changed, which breaks keys and tokens.
    .title = TXT data loses its capitals
    .cause = The application, or the tool that loaded the zone, changes the case of record data as it does that of names.
    .fix = Keep TXT data exactly as it is given, and load the record again.
finding-stored-spellings = Names with capitals that came back as the file has them: { $count } of { $total }. Kept: { $kept }. Not seen with those capitals: { $unseen }. Either is allowed.
    .title = Which stored capitals the server kept

## Findings: a shared report

finding-unconfirmed = The packets of whoever shared this report show a fault at this address, but { $sign ->
        [not-tried] the relay did not test this address itself
       *[not-seen] the relay did not see it when it asked the server itself
    }. That person can choose which packets to show, so the packets alone are no proof.
    .title = A reported fault was not confirmed
    .cause = { $sign ->
        [not-tried] The relay tests a limited number of addresses for one report, and only those that it may query.
       *[not-seen] The fault may be rare, may have been fixed since, or may never have been there.
    }
    .fix = Check again yourself. If the fault shows, share the new report.

## Findings: servers that were not judged

finding-family-off = { $family } was switched off for this check.
    .title = Not tested: address family switched off
finding-no-route = The machine that sends the queries has no { $family } route there, which says nothing about the server.
    .title = Not tested: no route
    .fix = Check from a machine or a relay that has such a route.
finding-forbidden = The relay does not send to this address, because it is private or reserved, or is not on port 53.
    .title = Not tested: a private address
    .fix = To test an internal zone, host your own relay inside that network: dnscase serve --allow NETWORK.
finding-opted-out = The owner of this network has asked the relay not to query it.
    .title = Not tested: the network has opted out
    .fix = If the server is yours, check it with the dnscase command, or through a relay of your own.
finding-recursion-forbidden = The server may answer only queries that ask for recursion (RD), as a forwarder or a resolver does. The relay sends those only to its own networks, so nothing could be judged.
    .title = Not tested: the relay does not ask for recursion here
    .fix = Check with the dnscase command, or host a relay that includes the server: dnscase serve --allow NETWORK.
finding-server-down = The server did not reply over UDP, with or without capitals, so how it treats case is not known.
    .title = The server does not reply
    .cause = It is down or does not listen there, or a firewall blocks its port.
    .fix = { $sign ->
        [named] Make sure that the address and the port are the ones you meant, and that the server takes queries from here.
       *[none] Bring the server back, or remove it from the zone's NS records and the delegation.
    }
finding-server-stopped = The server was replying, and then stopped. The last query that it answered was { $answered }, and the next was { $asked }. The lookups that were still open do not count as passed.
    .title = The server stopped replying during the check
    .cause = It may have crashed on one of these queries, or a filter may have blocked this client.
    .fix = See whether the server is still running, and read its log. If it crashed, send these two queries to its authors.
finding-name-stopped = These lookups got records in lower case at first, and none at the end of the check ({ $reply }): { $lookups }.
    .title = A name stopped working during the check
    .cause = A cache may have kept a false denial that one of the check's queries drew from a server behind it. Or the zone was changed meanwhile.
    .fix = Ask for the name again. If it still fails, flush it from this server's cache, and check the servers behind it directly.
finding-server-lame = The server replies, but answers none of the queries about this zone ({ $reply }), with or without capitals. How it treats case is not known.
    .title = The server does not serve this zone
    .cause = { $sign ->
        [recursive] It is a resolver or a forwarder, and it cannot or will not resolve the name.
       *[none] The zone is not loaded there, or the delegation is out of date.
    }
    .fix = { $sign ->
        [recursive] Make sure that it takes your queries and reaches its upstream. Then check the name without naming a server.
       *[none] Load the zone on this server, or remove the server from the NS records and the delegation.
    }
finding-server-unreadable = The server's replies are malformed or cut short in every spelling, so they cannot be compared.
    .title = The server's replies cannot be read
    .cause = Faulty software, or a device that damages DNS packets.
    .fix = Show the reply's bytes to whoever runs the server.
finding-server-other-question = Asked for { $asked }, the server replies about { $answered }, with or without capitals. Resolvers ignore such a reply, and spellings cannot be compared.
    .title = The server replies to another question
    .cause = A rule rewrites the name in the query, and nothing restores it in the reply.
    .fix = Make the rule restore the question. In CoreDNS, add an answer rule to the rewrite.
finding-unfinished = { $sign ->
        [stopped] That ended the check early, and says nothing about any nameserver. What was not tested does not count as a pass.
       *[none] The check stopped early, or some of its evidence is missing. What was not tested does not count as a pass.
    }
    .title = { $stop ->
        [cancelled] The check was cancelled
        [relay] The relay stopped carrying the check's queries
        [relay-network] The relay lost its network during the check
        [network] This machine lost its network during the check
       *[none] Not fully tested
    }
    .fix = Run the check again.
finding-intercepted = { $sign ->
        [respelled] Even a root server's reply came back with other capitals in its question
       *[recursive] A resolver replied, whichever address was asked
    }. Something on this network intercepts DNS, so no nameserver is blamed.
    .title = This network intercepts DNS
    .cause = A router, firewall or VPN takes over port 53.
    .fix = Check from another network, or send the queries through a relay with --relay URL.
finding-family-silent = No { $family } address replied, not even the root servers'. So the network that the queries left from does not carry { $family }, and those addresses were skipped. That says nothing about them.
    .title = { $family } does not work from this network
    .fix = To test those addresses, check from a network or through a relay where { $family } works.
finding-network-loss = Queries to unrelated servers went missing together ({ $lost } in all), and were answered when sent again more slowly. The loss is not counted against any server.
    .title = This network limits how fast queries go out
finding-discovery-stuck = No server of the zone “{ $zone }” gave a usable reply, so the nameservers could not be found.
    .title = The nameservers could not be found
    .cause = Those servers are down or misconfigured, or this network blocks port 53.
    .fix = Check again later, use a relay, or name the nameservers yourself.
finding-discovery-unfinished = The check stopped, or its data ends, before all the nameservers were found.
    .title = There may be more nameservers
    .fix = Run the check again.
finding-discovery-cut-short = The zone has more nameservers, or longer chains of referrals, than dnscase follows.
    .title = Not every nameserver was found
    .fix = Name the remaining nameservers yourself, and check again.
finding-no-servers = None of the zone's nameservers has an address.
    .title = There is no server to test
    .fix = Give the NS names address records, or correct the delegation.
finding-ns-zone-down = The names of the zone's nameservers get no answer from { $zone }, so no resolver can find those servers. They may themselves be running.
    .title = The zone that holds the nameservers' names does not answer
    .fix = Ask whoever runs { $zone } to bring its nameservers back.
finding-named-unresolved = No address was found for { $name }, so that server was not reached. This says nothing about the domain.
    .title = A server that was named was not reached
    .fix = Check the spelling of the server's name, or give its address.
finding-ns-unresolved = No address was found for the nameserver { $name }, so it was not tested.
    .title = A nameserver has no address
    .brief = { finding-ns-unresolved.title }: { $name }.

## Findings: lookups that were not tested

finding-lookups-unsettled = Too few replies came back to compare these lookups with and without capitals, so they do not count as passed: { $lookups } ({ $count } in all).
    .title = Some lookups got no clear result
    .cause = Heavy packet loss, strict rate limiting, or a server that stopped replying.
    .fix = Check again later, or at a lower rate.
finding-lookups-uncached = This server fetches these lookups from another, and does not keep their answers long enough: { $lookups } ({ $count } in all). Capitals could have left a false denial in its cache, so none were sent, and they do not count as passed.
    .title = Some lookups were not tested, to spare the resolver's users
    .fix = Check the domain without naming this server. That tests the domain's own nameservers.
finding-limit-reached = { $limit ->
        [check-queries] The check had sent as many queries as its budget allows
        [address-queries] This address had been sent as many queries as one address may get
       *[time] This address had been waited for as long as one address may be
    }, so these lookups got no clear result here, and do not count as passed: { $lookups } ({ $count } in all).
    .title = A limit left some lookups untested
    .fix = { $limit ->
        [check-queries] Check those names by themselves.
       *[address] The server loses queries or limits their rate. Check again later, or with fewer names.
    }
finding-zones-sampled = These zones only refer resolvers onward, so they were asked on a sample of their addresses, drawn anew for each check: { $zones }.
    .title = Top-level zones were sampled
    .brief = { finding-zones-sampled.title }: { $zones }.
finding-zones-screened = These zones are needed only to resolve the names of nameservers: { $zones } ({ $count } in all). Each of their addresses was asked about one of those names, and each name on at least two addresses.
    .title = Zones of nameserver names got a shorter test
    .brief = { finding-zones-screened.title }: { $zones }.
finding-path-cut-short = { $end ->
        [alias-limit] More aliases follow each other than dnscase or a resolver will take
        [target-limit] An alias has more targets, or a service more hosts, than dnscase follows
        [zone-limit] The lookups need more zones than dnscase enters in one check
        [query-limit] The lookups need more queries than dnscase sends to someone else's server
       *[unreached] No server said where to go on
    }. These lookups were not tested to their end: { $lookups } ({ $count } in all).
    .title = Some lookups were not followed to their end
    .fix = { $end ->
        [unreached] Check again later. If the path stops at the same zone, its servers are down or do not serve it.
       *[limit] Check the last name on each path by itself.
    }
finding-path-untested-zone = No address of { $zone } could be asked, so the lookups that need it were not tested there.
    .title = A zone on the way was not tested
    .fix = Check from a machine or through a relay that can reach its servers.
finding-alias-dangles = These lookups follow an alias to a name that does not exist: { $lookups }. That has nothing to do with case.
    .title = An alias leads nowhere
    .fix = Remove the alias or correct its target. Whoever can register the target can take the name over.
finding-challenge-idle = The alias for { $lookups } has no target now. That is normal between renewals, so no challenge was there to test.
    .title = No certificate challenge was there to test
    .brief = { finding-challenge-idle }
finding-name-absent = These were asked, and their names do not exist: { $lookups }. So only the denial was compared.
    .title = A name that was given does not exist
    .fix = If you meant another name, give it in full. A single label is taken to lie below the name that is checked.
finding-alias-loops = These lookups follow aliases that lead back to each other: { $lookups }. That has nothing to do with case.
    .title = Aliases form a loop
    .fix = Give one of the names its own records in place of the alias.
