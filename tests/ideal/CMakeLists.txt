sigmoller_test_folder()
sigmoller_pytest_folder()
