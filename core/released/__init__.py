"""What only the promise to release 0.2.0 keeps alive. Its old import paths lead here, and nothing else may."""
