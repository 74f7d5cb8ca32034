# The harness defines certify::enforced, so that a test can switch a rule off. The program cannot.
include_directories(${PROJECT_SOURCE_DIR})
sigmoller_test_folder(sigmoller-certify)
sigmoller_pytest_folder()
