"""The rows of a survey, before any method: which are faulty, and how they were recorded."""
