"""Series of case counts: reading them, fitting them and drawing them."""
