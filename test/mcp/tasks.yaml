# Tasks in plain words, each with the route that does it. Model-labelled, and written before the search was.
github:
  open a bug report in a repo: POST /repos/{owner}/{repo}/issues
  show the open pull requests of a repository: GET /repos/{owner}/{repo}/pulls
  merge a PR: PUT /repos/{owner}/{repo}/pulls/{pull_number}/merge
  who am I logged in as: GET /user
  leave a comment on an issue: POST /repos/{owner}/{repo}/issues/{issue_number}/comments
  find the latest release: GET /repos/{owner}/{repo}/releases/latest
  star a repository: PUT /user/starred/{owner}/{repo}
  see all branches: GET /repos/{owner}/{repo}/branches
  remove a repository for good: DELETE /repos/{owner}/{repo}
  search for code: GET /search/code
  which people are members of an organization: GET /orgs/{org}/members
  cancel a running workflow: POST /repos/{owner}/{repo}/actions/runs/{run_id}/cancel
  read a file's contents from a repo: GET /repos/{owner}/{repo}/contents/{path}
  fork a project: POST /repos/{owner}/{repo}/forks
  compare two commits: GET /repos/{owner}/{repo}/compare/{basehead}
  make a new gist: POST /gists
  put labels on an issue: POST /repos/{owner}/{repo}/issues/{issue_number}/labels
  check my rate limit: GET /rate_limit
  ask someone to review a pull request: POST /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers
  invite a collaborator to a repo: PUT /repos/{owner}/{repo}/collaborators/{username}
stripe:
  add a new customer: POST /v1/customers
  refund a payment: POST /v1/refunds
  what is my current balance: GET /v1/balance
  cancel a subscription: DELETE /v1/subscriptions/{subscription_exposed_id}
  show all invoices: GET /v1/invoices
  start a checkout session: POST /v1/checkout/sessions
  change a product's name: POST /v1/products/{id}
  capture a payment intent: POST /v1/payment_intents/{intent}/capture
  make a discount coupon: POST /v1/coupons
  email an invoice to the customer: POST /v1/invoices/{invoice}/send
  list recent payouts: GET /v1/payouts
  search customers by email: GET /v1/customers/search
  attach a payment method to a customer: POST /v1/payment_methods/{payment_method}/attach
  register a webhook endpoint: POST /v1/webhook_endpoints
  look up one charge: GET /v1/charges/{charge}
  see the disputes: GET /v1/disputes
  set up a price for a product: POST /v1/prices
  void an invoice: POST /v1/invoices/{invoice}/void
  transfer money to a connected account: POST /v1/transfers
  remove a customer: DELETE /v1/customers/{customer}
