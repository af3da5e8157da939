## The relay's operator
