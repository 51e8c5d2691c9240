// Sends the page's form, which carries an answer to a client.

document.querySelector("form")?.submit();
