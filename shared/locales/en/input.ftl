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
error-not-json = This is not a dnscase report in JSON, the one format that can be read back. Save the check with --format json.
error-newer-report = This report is in format { $schema }, which needs a newer dnscase.
error-token-needed = The relay needs a valid token. The command reads it from DNSCASE_TOKEN.
error-relay-refused = The relay said { $status }: { $reason }
error-relay-unreachable = The relay at { $url } cannot be reached ({ $reason }). This says nothing about any nameserver.
error-not-a-relay = { $url } does not answer as a dnscase relay does.
error-cannot-send = This machine cannot send queries: { $reason }
error-relay-busy = The relay is too busy. Try again in a minute.

unchecked-absent = The name does not exist
unchecked-bad-input = The line could not be used

## The command

command-heading-skipped = Line { $line } was read as a title or header, and skipped.
command-interrupted = Interrupted. Zones finished: { $count }.
command-stopped = Line { $line } and the lines after it were not checked.
command-only-in = { $name } is only in { $file }, and was not compared.
command-not-shared = The report was not shared. { $cause }
command-no-common-zone = The reports are about different zones.
command-delete-key = To delete the shared report: { $command }
