"""The Python side of dyadic-trig, a correctly rounded trigonometry co-processor for FPGAs."""

from dyadic_trig._rtl import rtl_include_folders, rtl_sources

__all__ = ["rtl_include_folders", "rtl_sources"]
