"""Linear algebra that stays fast where that of NumPy is slow. `core/products.py` has the products."""
