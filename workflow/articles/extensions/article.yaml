title: Three questions that the texts leave open
citation: >-
  This project’s own results, derived in docs/extensions.md. We do not know whether they are in
  the literature. By its abstract, A. Moussaoui and M. Meziane (2024), doi:10.3934/mbe.2024126,
  confirms the leading order of the SEIR peak day.
order: 90
ours: true
needs: [articles/sir_peak, articles/peak_properties]
figures:
  "1": [extensions.seir_offset, extensions.seir_offset_root, extensions.seir_offset_sir_limit]
  "2": [extensions.latest_peak]
  "3": [extensions.f_increasing]
