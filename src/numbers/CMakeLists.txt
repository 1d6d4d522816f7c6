guardbar_add_part(numbers)
