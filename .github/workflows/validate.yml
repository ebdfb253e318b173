name: Validate

on:
  push:
    branches: [main]
  pull_request:
  # Both validators follow their projects' newest rules, so they can fail without a change here.
  schedule:
    - cron: "17 4 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  hassfest:
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
          # Only what HACS delivers: the demo's simulated house has a manifest too.
          sparse-checkout: custom_components
      - uses: home-assistant/actions/hassfest@master

  hacs:
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    steps:
      # It also wants the repository to have a description, topics and issues.
      - uses: hacs/action@main
        with:
          category: integration
