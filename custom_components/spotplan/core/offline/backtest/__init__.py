"""Lives through past days with the product's own deciding code."""
