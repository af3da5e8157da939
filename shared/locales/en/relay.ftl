## The relay's operator

page-contact = To have a report taken down, or a network left alone, contact this relay's operator:
page-expiry = This relay deletes a shared report after { $count ->
        [one] one day
       *[other] { $count } days
    }.

share-confirming = The relay is testing the fault itself before it publishes the report…
share-unconfirmed = The relay could not confirm the fault, so the link shows a warning.

reports-cannot-open = The store cannot be opened
reports-cannot-open-default = This user's own store cannot be opened (for the systemd unit's, give --database { $url })
reports-no-such = There is no report with the id “{ $id }”. dnscase reports list shows the ids.
reports-removed = Reports removed: { $count }.
reports-not-erased = Another program has a transaction open, so what was removed is still in the database's files. The relay erases it when that transaction ends, or when it next starts.

error-relay-silent = The relay at { $url } has stopped answering, or the connection to it is lost. This says nothing about any nameserver.
