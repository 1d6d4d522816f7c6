guardbar_add_part(documents PARTS images platform LIBRARIES OpenCV::core)
