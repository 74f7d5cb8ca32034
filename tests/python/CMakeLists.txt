if(TARGET sigmoller-python)
  sigmoller_pytest_folder(release-only)
endif()
