find_package(JPEG REQUIRED)
find_package(PNG REQUIRED)
guardbar_add_part(io LIBRARIES OpenCV::core OpenCV::imgproc JPEG::JPEG PNG::PNG)
