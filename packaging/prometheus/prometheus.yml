# Probes zones through a relay's /api/check, as one does through the blackbox exporter.
rule_files:
  - dnscase.rules.yml

scrape_configs:
  - job_name: dnscase
    metrics_path: /api/check
    params:
      format: [prometheus]
    # Each scrape sends about 100 queries to every address. Prometheus forgets a sample after five minutes.
    scrape_interval: 4m
    scrape_timeout: 90s
    # For a relay with a token:
    # authorization:
    #   credentials_file: /etc/prometheus/dnscase.token
    static_configs:
      - targets:
          - example.com
          - www.example.net
    relabel_configs:
      - source_labels: [__address__]
        target_label: __param_target
      - source_labels: [__param_target]
        target_label: instance
      # The relay.
      - target_label: __address__
        replacement: 127.0.0.1:8053
