sigmoller_test_folder(sigmoller-certify)
target_sources(test-paper PRIVATE ${PROJECT_SOURCE_DIR}/certify/enforced.cpp)
target_include_directories(test-paper PRIVATE ${PROJECT_SOURCE_DIR})
sigmoller_pytest_folder()
