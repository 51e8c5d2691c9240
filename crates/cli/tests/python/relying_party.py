"""A site that signs people in with Authlib, which knows only the issuer and its own credentials.

Usage: python3 relying_party.py PORT
"""

import os
import sys

from authlib.integrations.flask_client import OAuth
from flask import Flask, url_for

app = Flask(__name__)
app.secret_key = os.urandom(32)
narthex = OAuth(app).register(
    "narthex",
    server_metadata_url=os.environ["ISSUER"] + "/.well-known/openid-configuration",
    client_id="site",
    client_secret=os.environ["SECRET"],
    client_kwargs={"scope": "openid profile", "code_challenge_method": "S256"},
)


@app.get("/")
def start():
    return narthex.authorize_redirect(url_for("callback", _external=True))


@app.get("/callback")
def callback():
    verified = narthex.authorize_access_token()["userinfo"]
    assert narthex.userinfo()["sub"] == verified["sub"]
    return f"Hello, {verified['preferred_username']}."


app.run("127.0.0.1", int(sys.argv[1]))
