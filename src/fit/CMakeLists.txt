guardbar_add_part(fit)
