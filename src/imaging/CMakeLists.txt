find_package(PNG REQUIRED)
guardbar_add_part(imaging PARTS platform reader LIBRARIES OpenCV::core PNG::PNG)
guardbar_add_plugin(imgproc SOURCES plugin/imgproc.cpp LIBRARIES OpenCV::core OpenCV::imgproc)
