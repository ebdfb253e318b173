"""Tables of times and numbers, as websites, spreadsheets and people write them."""
