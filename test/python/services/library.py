"""A Django REST Framework project in one file. Its arguments are those of manage.py."""

import sys

import django
from django.conf import settings
from django.core.management import execute_from_command_line

settings.configure(
    SECRET_KEY="test",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    INSTALLED_APPS=["rest_framework", "drf_spectacular"],
    SPECTACULAR_SETTINGS={"TITLE": "Library", "SCHEMA_PATH_PREFIX": "/api"},
    REST_FRAMEWORK={
        "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
        "DEFAULT_PAGINATION_CLASS": "rest_framework.pagination.PageNumberPagination",
        "DEFAULT_AUTHENTICATION_CLASSES": [],
        "UNAUTHENTICATED_USER": None,
        "PAGE_SIZE": 2,
    },
)
django.setup()

from django.core.asgi import get_asgi_application
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, routers, serializers, viewsets
from rest_framework.decorators import action
from rest_framework.response import Response

MEMBERS = [{"id": n, "name": f"m{n}", "pin": "0", "active": True} for n in range(5)]


class MemberSerializer(serializers.Serializer):
    id = serializers.IntegerField(read_only=True)
    name = serializers.CharField(max_length=10)
    pin = serializers.CharField(write_only=True)
    active = serializers.BooleanField(read_only=True)

    def create(self, values):
        return {"id": len(MEMBERS), "active": True, **values}

    def update(self, member, values):
        return {**member, **values}


class MemberViewSet(
    mixins.ListModelMixin,
    mixins.CreateModelMixin,
    mixins.UpdateModelMixin,
    viewsets.GenericViewSet,
):
    serializer_class = MemberSerializer
    lookup_value_regex = r"\d+"

    def get_queryset(self):
        return MEMBERS

    def get_object(self):
        return MEMBERS[int(self.kwargs["pk"])]

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def suspend(self, request, pk):
        return Response(MemberSerializer({**self.get_object(), "active": False}).data)


router = routers.SimpleRouter()
router.register("api/members", MemberViewSet, "member")
urlpatterns = router.urls
app = get_asgi_application()

if __name__ == "__main__":
    execute_from_command_line(sys.argv)
