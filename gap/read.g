WEDDERFAST.loading.ReadLibrary(".gi");
