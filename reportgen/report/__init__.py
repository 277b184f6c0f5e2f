"""Evaluates a project into a language-neutral report."""
