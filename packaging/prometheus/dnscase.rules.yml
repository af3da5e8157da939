# Each waits for three scrapes, so that one lost packet wakes no one.
groups:
  - name: dnscase
    rules:
      - alert: DnscaseFault
        expr: dnscase_zone_verdict{job="dnscase", verdict="fail"} == 1
        for: 10m
        annotations:
          summary: A nameserver that {{ $labels.instance }} needs mishandles letter case.
      - alert: DnscaseNotJudged
        expr: dnscase_zone_verdict{job="dnscase", verdict="inconclusive"} == 1
        for: 10m
        annotations:
          summary: "{{ $labels.instance }} does not exist, or none of its nameservers could be judged."
      - alert: DnscaseOutage
        expr: dnscase_service_state{job="dnscase", state="outage"} == 1
        for: 10m
        annotations:
          summary: A lookup that {{ $labels.instance }} needs for {{ $labels.service }} fails, with or without capitals.
      - alert: DnscaseRelayDown
        expr: up{job="dnscase"} == 0
        for: 10m
        annotations:
          summary: The relay is down, or refuses to check {{ $labels.instance }}.
