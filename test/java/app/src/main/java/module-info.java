module app {
    requires petstore;
}
