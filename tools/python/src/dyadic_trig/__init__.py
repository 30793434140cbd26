"""The Python side of dyadic-trig, a correctly rounded trigonometry co-processor for FPGAs."""
