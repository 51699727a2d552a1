__use_yte__: true
__definitions__:
  - import re, sys

cores: all
rerun-incomplete: true
keep-going: true
scheduler: greedy
# Not `input`: the receipts cover that, and the input `outdated` comes and goes.
rerun-triggers: [mtime, params, code]
# Not `source-cache`, which would lie in the home folder, where a user may not be able to write.
shared-fs-usage:
  - input-output
  - persistence
  - software-deployment
  - software-deployment-cache
  - sources
  - storage-local-copies

# The jobs report for themselves, except in a dry run, with --verbose, or on a cluster.
?if not re.search(r" (-[a-z]*n|--dry|--verbose|--profile|--executor|-e\b)", " ".join(sys.argv)):
  quiet: [host, reason, rules, progress]
