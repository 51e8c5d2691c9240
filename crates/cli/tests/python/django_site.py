"""A Django site with its stock checks of the host and of forms.

Usage: python3 django_site.py PORT
"""

import sys

from django.conf import settings
from django.core.management import execute_from_command_line
from django.http import JsonResponse
from django.middleware.csrf import get_token
from django.urls import path

settings.configure(
    ALLOWED_HOSTS=["localhost", "127.0.0.1"],
    MIDDLEWARE=["django.middleware.csrf.CsrfViewMiddleware"],
    ROOT_URLCONF=__name__,
    SECRET_KEY="only for this test",
)


def page(request):
    return JsonResponse(
        {
            "user": request.headers["Remote-User"],
            "url": request.build_absolute_uri(),
            "csrf": get_token(request),
        }
    )


urlpatterns = [path("form", page)]
execute_from_command_line(["", "runserver", "--noreload", f"127.0.0.1:{sys.argv[1]}"])
