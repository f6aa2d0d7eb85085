# Settings that every service starts from.
defaults: &defaults
  replicas: 2
  region: Zürich
  public: false

services:
  checkout:
    <<: *defaults
    replicas: 6
    public: true
    version: "2.10"
  search:
    <<: *defaults
    version: "1.0"
