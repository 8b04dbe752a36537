"""The solution as one contour integral."""
