## Input

read-url = Read as a web address. Checking { $name }.
read-email = Read as an e-mail address. Checking { $name }.
read-wildcard = Read as a wildcard. Checking { $name }.
read-address = Read as an IP address. Checking the reverse zone that holds { $name }.
read-international = { $unicode } is { $name } in the DNS. Only the ASCII letters of that form match in any case.
read-comment = Line { $line } was read as a comment, and skipped.
read-local-host = Line { $line } has no name that is in the DNS, and was skipped.
read-beside = Line { $line }: read as a note beside the domain, and not checked: { $names }
read-sheet-skipped = This sheet is hidden, or is not a list of domains, and was skipped.
read-field = Only the field “{ $field }” was read. Choose another with --column.
read-column = Only the column “{ $column }” was read. Choose another with --column.
read-side-columns = The notes, contacts and nameservers in these columns were left out: { $columns }.
read-log = Read as a log or an error message. Lines that name no failed lookup, or repeat one, were skipped: { $count }.
read-repeats = Entries that repeat an earlier one, and share its check: { $count }.
read-unpublished = Line { $line }: this server does not publish the zone “{ $zone }” ({ $word }), so it was skipped.
read-withheld = A “?” stands for an entry that was not a domain. Only the names of a list are kept.
read-left-out = { $cause } It was left out.
read-swallowed = Line { $line }: another record seems to begin at “{ $word }”, and was left out. Look for joined lines or an open parenthesis.
read-outside = { $count ->
        [one] Line { $first } is not in the zone { $zone }, and was left out.
       *[other] Lines { $first } to { $last } are not in the zone { $zone }, and were left out.
    }

error-no-input = Give a domain, such as example.com.
error-empty-label = “{ $text }” has an empty label. Remove the extra dot.
error-long-label = “{ $text }” has a label of { $octets } octets, and the limit is 63.
error-long-name = “{ $text }” has { $octets } octets, and the limit for a name is 255.
error-bad-escape = “{ $text }” has a bad escape, { $escape }. Write three decimal digits up to 255, or one character that is not a digit.
error-bad-character = “{ $text }” has “{ $character }” in it. If the name really does, write it as { $escape }.
error-bad-international-name = “{ $text }” is not a valid international domain name.
error-did-you-mean = “{ $text }” is not a domain. Did you mean { $meant }?
error-space-in-name = “{ $text }” is not one domain. Mend the space in it, or remove the word that does not belong.
error-bad-type = “{ $text }” is not a record type that can be tested. Use one such as A, MX or TXT.
error-bad-server = “{ $text }” is not an address. Write it as 192.0.2.1, 192.0.2.1:53 or [2001:db8::1]:53. A name takes a port as ns.example.com/192.0.2.1#53.
error-absent = { $name } does not exist: { $zone } denies it in lower case and as typed. Look for a typo or an expired registration. If the name was saved with capitals, type it exactly so, or save it again in lower case.
error-absent-from-root = { $name } does not exist: there is no such top-level domain.
error-outside-zone = { $name } is not in the zone { $zone }. Check it by itself.
error-file-too-large = The file is larger than the limit of { $megabytes } MB. Split it, and give each part by itself.
error-at-line = Line { $line }: { $cause }
error-directive = { $text } is not supported. Expand the file first, for example with named-compilezone.
error-in-file = { $name }: { $cause }
error-not-a-file = This is not an ordinary file.
error-not-text = This is a binary file, not text. Save it as plain text or CSV.
    .compressed = This file is compressed. Unpack it, or pipe it in with - for its name: { $command } FILE | dnscase …
    .workbook = This is a workbook, which only dnscase check --from reads. Save it as CSV.
    .old-office = This is an Office file in the old format (.xls), or one with a password. Save it as .xlsx or CSV, with none.
    .pdf = This is a PDF. Copy its text into a plain file.
    .image = This is an image, not text.
    .raw-zone = This is a zone in BIND's raw format. Convert it with named-compilezone -f raw -F text.
error-unknown-type = “{ $text }” is not a record type that can be tested.
error-no-owner = The record belongs to an owner that could not be read.
error-bad-generate = $GENERATE takes a range such as 1-254, an owner, a type and data, with modifiers such as ${"{"}0,3,d{"}"}.
error-too-many-generated = $GENERATE would make more than { $limit } records in all. Test a smaller range.
error-include-loop = “{ $text }” includes itself. Remove the $INCLUDE that closes the loop.
error-too-many-includes = $INCLUDE goes more than { $depth } deep, or opens more than { $files } files. Expand the file first, for example with named-compilezone.
error-zone-too-large = With all that it includes and generates, the zone is larger than the limit of { $megabytes } MB. Test it in parts.
error-too-many-records = The zone has more than { $limit } records. Test it in parts.
error-too-much-to-check = { $names } names at { $count ->
        [one] 1 address
       *[other] { $count } addresses
    } would take too much memory: names times addresses may be { $limit }. Name one server at a time (--ns), or test the file in parts.
error-report-too-large = The report takes { $size } MB, and a relay stores { $megabytes } MB at most. Save it as a file, or check fewer names.
error-too-much-to-share = { $names } names at { $count ->
        [one] 1 address
       *[other] { $count } addresses
    } would make a report too large to share: names times addresses may be { $limit }. Leave out --share, and save it with --format json.
error-not-a-zone-file = Most lines cannot be read, so this is not a zone file. { $cause }
error-bad-export = This is not Route 53's JSON: { $reason }.
error-truncated-export = The export goes on in another page, which the file does not have.
error-deleted-record = The change deletes this record.
error-other-source = This is in the format of { $source }, which dnscase does not read. { $advice }
    .export = Get a master file with: { $command }
    .octodns = Get a master file with { $command }, naming a provider of the class octodns_bind.ZoneFileProvider.
    .host = Export a master file at your DNS host, or transfer the zone: { $command }
    .tinydns = Get a master file from axfrdns: { $command }
    .hosts = Give its names in a hosts file, with lines such as: { $command }
error-not-a-list = This is in the format of { $source }, and is not a list of domains. Give a file with one domain a line.
error-unknown-structure = This file has a structure ({ $syntax }) that dnscase does not understand, so nothing was read. A list can be one domain a line, and a zone a master file.
error-records-as-list = These are the records of a zone, not a list of domains. Give them as a zone file: dnscase check DOMAIN --zone-file FILE
error-configuration-as-zone = This is a nameserver's configuration, not a zone file. Give it as a list (--from), or give one of the zone files that it names.
error-bad-configuration = The configuration cannot be read here. Check it with named-checkconf, knotc conf-check or nsd-checkconf.
error-configuration-too-deep = The includes go more than { $depth } deep, or open more than { $files } files. Look for a file that includes itself.
error-include-not-followed = The include of “{ $text }” was not followed. Give that file by itself.
error-no-zones = This configuration has no zone that the server publishes.
error-bad-json = This is not valid JSON: { $reason }.
error-unclear-field = It is not clear which field names the domains. Choose with --column: { $fields }
error-unknown-table = This is a table of records with no header that dnscase knows. Name its columns in a first row, as Name, Type and Value.
error-bad-row = The row's cells do not match the header.
error-bad-workbook = The workbook cannot be read ({ $reason }). Save it again, or as CSV.
error-workbook-too-large = The workbook unpacks to more than { $megabytes } MB or { $cells } cells. Save its list as CSV.
error-too-many-entries = The list has more than { $limit } entries. Split it, and give each part by itself.
error-empty-cell = The column of domains is empty in this row.
error-extra-word = “{ $text }” is one word too many. Give one domain or --from FILE, a server as @SERVER, and a type as --name NAME/TYPE.
error-unbalanced = A parenthesis or a quotation mark is not closed.
error-incomplete-record = The record has no type or no data.
error-no-records = The file has no records to use.
error-no-domains = No domain was found in the list.
error-not-plain-list = This is neither a plain list of domains nor a format that dnscase knows (see line { $line }), so nothing was read. Give one domain a line, or a table with a header.
error-no-failed-lookups = This log of Unbound names no lookup that failed. Unbound writes those with log-servfail: yes.
error-log-as-zone = This is a resolver's log, not a zone file. Give it as a list (--from).
error-not-tested = { $name } was not tested, because the run stopped first.
error-lone-word = “{ $text }” does not look like a domain. For a top-level domain, add a final dot.
error-ambiguous-column = Several columns hold domains: { $columns }. Keep one, or choose it with --column.
error-no-such-column = The list has no column “{ $text }”.
error-bad-report = This is not a dnscase report: { $reason }
error-not-json = This is not a dnscase report in JSON, the one format that can be read back. Save the check with --format json.
error-cut-short = The file ends in the middle of a report. That one, and any entries after it, are missing.
error-newer-report = This report is in format { $schema }, which needs a newer dnscase.
error-token-needed = The relay needs a valid token. The command reads it from DNSCASE_TOKEN.
error-relay-refused = The relay said { $status }: { $reason }
error-relay-unreachable = The relay at { $url } cannot be reached ({ $reason }). This says nothing about any nameserver.
error-not-a-relay = { $url } does not answer as a dnscase relay does.
error-cannot-send = This machine cannot send queries: { $reason }
error-relay-busy = The relay is too busy. Try again in a minute.

unchecked-absent = The name does not exist
unchecked-bad-input = The line could not be used
unchecked-not-tested = The entry was not tested

## The command

command-heading-skipped = Line { $line } was read as a title or header, and skipped.
command-finding-servers = Finding the nameservers of { $name }
command-progress = { $zone }: { $done } of { $total } addresses done, { $sent } queries
    .long = { $zone }: { $done } of { $total } addresses done, { $sent } of about { $expected } queries
command-interrupted = Interrupted. Zones finished: { $count }.
command-resuming = Going on from the earlier output. Entries that it has finished, with these options: { $done } of { $total }.
command-can-resume = To go on, run the command again with --resume and this output's file, and write to another file.
command-resume-into-itself = The output goes to this same file. Write to another.
command-only-in = { $name } is only in { $file }, and was not compared.
command-not-shared = The report was not shared. { $cause }
command-no-common-zone = The reports are about different zones.
command-delete-key = To delete the shared report: { $command }

## The page

page-list-file = List of domains
    .hint = A text or CSV file. In Excel or LibreOffice, choose File, Save As, CSV; or copy the cells and paste them above.
    .workbook = The page cannot read a workbook. In Excel or LibreOffice, choose File, Save As, CSV; or copy the cells and paste them above.
page-column = Column
    .hint = Where a table keeps its domains, if that is not plain: a number from 1, a heading, or a field of JSON.
page-more-notes = More lines that were left out: { $count }.
